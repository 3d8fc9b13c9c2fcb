// The flags are a plain word under a spinlock. A semaphore says only that it is worth a look.
import { Semaphore, Spinlock } from "racelab";

export class EventTask {
  private readonly lock = new Spinlock();
  private readonly bell = new Semaphore(0, 1);
  private word = 0;

  onInterrupt(bits: number): void {
    const key = this.lock.lock();
    this.word |= bits;
    this.lock.unlock(key);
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
