// The handler takes no notice of the mutex.
// @caught-by interrupt assertion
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
    this.count--;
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
