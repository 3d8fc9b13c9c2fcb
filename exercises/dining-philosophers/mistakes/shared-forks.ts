// All tables share one set of forks.
// @caught-by two-tables deadlock
import { Mutex } from "racelab";

const forks: Mutex[] = [];

export class Table {
  constructor(private readonly seats: number) {
    while (forks.length < seats) forks.push(new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    forks[Math.min(seat, next)].lock();
    forks[Math.max(seat, next)].lock();
  }

  putDown(seat: number): void {
    forks[seat].unlock();
    forks[(seat + 1) % this.seats].unlock();
  }
}
