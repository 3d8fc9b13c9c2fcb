// Everyone can hold one fork.
// @caught-by all-hungry deadlock
// @slip
// @stuck
import { Mutex } from "racelab";

export class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    this.forks[seat].lock();
    this.forks[next].lock();
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
