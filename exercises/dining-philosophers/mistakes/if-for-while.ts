// A woken philosopher does not look again.
// @caught-by spurious assertion
// @slip
import { Condition, Mutex } from "racelab";

export class Table {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  /** Those who are hungry or eating, in the order in which they came. */
  private readonly list: number[] = [];

  constructor(private readonly seats: number) {}

  pickUp(seat: number): void {
    this.mutex.lock();
    this.list.push(seat);
    if (this.mustWait(seat)) this.changed.wait();
    this.mutex.unlock();
  }

  putDown(seat: number): void {
    this.mutex.lock();
    this.list.splice(this.list.indexOf(seat), 1);
    this.changed.broadcast();
    this.mutex.unlock();
  }

  private mustWait(seat: number): boolean {
    const ahead = this.list.slice(0, this.list.indexOf(seat));
    return (
      ahead.includes((seat + 1) % this.seats) ||
      ahead.includes((seat + this.seats - 1) % this.seats)
    );
  }
}
