// On one CPU no thread can disturb a handler, but a more urgent handler can.
// @caught-by nested data-race
// @caught-by two-cpus assertion
import { Semaphore, Spinlock } from "racelab";

export class EventTask {
  private readonly lock = new Spinlock();
  private readonly bell = new Semaphore(0, 1);
  private word = 0;

  onInterrupt(bits: number): void {
    this.word |= bits;
    this.bell.give();
  }

  serve(mask: number, handle: (bits: number) => void): void {
    let bits = this.take(mask);
    while (bits === 0) {
      this.bell.take();
      bits = this.take(mask);
    }
    handle(bits);
  }

  private take(mask: number): number {
    const key = this.lock.lock();
    const bits = this.word & mask;
    this.word &= ~mask;
    this.lock.unlock(key);
    return bits;
  }
}
