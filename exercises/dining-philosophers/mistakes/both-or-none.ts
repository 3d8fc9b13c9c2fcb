// A hungry philosopher has no claim on a fork until both are free.
// @caught-by no-starvation starvation
// @slip
// @stuck
import { Condition, Mutex } from "racelab";

export class Table {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  /** Those who are eating. */
  private readonly list: number[] = [];

  constructor(private readonly seats: number) {}

  pickUp(seat: number): void {
    this.mutex.lock();
    while (this.mustWait(seat)) this.changed.wait();
    this.list.push(seat);
    this.mutex.unlock();
  }

  putDown(seat: number): void {
    this.mutex.lock();
    this.list.splice(this.list.indexOf(seat), 1);
    this.changed.broadcast();
    this.mutex.unlock();
  }

  private mustWait(seat: number): boolean {
    return (
      this.list.includes((seat + 1) % this.seats) ||
      this.list.includes((seat + this.seats - 1) % this.seats)
    );
  }
}
