// Polite philosophers can make way for one another for ever.
// @caught-by all-hungry busy-wait
// @slip
// @stuck
import { Mutex, NO_WAIT } from "racelab";

export class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    this.forks[seat].lock();
    while (!this.forks[next].lock(NO_WAIT)) {
      this.forks[seat].unlock();
      this.forks[seat].lock();
    }
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
