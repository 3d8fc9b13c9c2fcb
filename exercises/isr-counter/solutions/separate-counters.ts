// Threads share one count under a mutex. The handler is the only writer of another.
import { Mutex } from "racelab";

export class SharedCounter {
  private readonly mutex = new Mutex();
  private added = 0;
  private interrupts = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.interrupts++;
  }

  read(): number {
    this.mutex.lock();
    const added = this.added;
    this.mutex.unlock();
    return added - this.interrupts;
  }

  private add(amount: number): void {
    this.mutex.lock();
    this.added += amount;
    this.mutex.unlock();
  }
}
