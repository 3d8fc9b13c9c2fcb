// The forks stand in one order, so there is no circle.
import { Mutex } from "racelab";

export class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    this.forks[Math.min(seat, next)].lock();
    this.forks[Math.max(seat, next)].lock();
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
