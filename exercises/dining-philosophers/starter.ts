import { Condition, Mutex, Semaphore } from "racelab";

class Table {
  constructor(seats: number) {
    // Lay the table. Array.from({ length: seats }, () => ...) makes one of something for each seat.
  }

  pickUp(seat: number): void {
    // Sleep until this philosopher has both forks.
  }

  putDown(seat: number): void {
    // Give both forks back.
  }
}
