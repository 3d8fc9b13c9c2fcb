// A handler cannot sleep, so it may not lock a mutex.
// @caught-by interrupt fatal
// @slip
import { Mutex } from "racelab";

export class SharedCounter {
  private readonly mutex = new Mutex();
  private count = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.add(-1);
  }

  read(): number {
    return this.count;
  }

  private add(amount: number): void {
    this.mutex.lock();
    this.count += amount;
    this.mutex.unlock();
  }
}
