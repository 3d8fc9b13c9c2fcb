// It looks again at every tick.
// @caught-by one-cpu busy-wait
// @slip
import { NO_WAIT, Semaphore, sleep, Spinlock } from "racelab";

export class Receiver {
  private readonly lock = new Spinlock();
  private readonly bytes: number[] = [];
  private readonly waiting = new Semaphore(0);

  constructor(private readonly capacity: number) {}

  onByte(byte: number): boolean {
    const key = this.lock.lock();
    const fits = this.bytes.length < this.capacity;
    if (fits) this.bytes.push(byte);
    this.lock.unlock(key);
    if (fits) this.waiting.give();
    return fits;
  }

  read(timeout: number): number | undefined {
    for (let left = timeout; !this.waiting.take(NO_WAIT); left--) {
      if (left === 0) return undefined;
      sleep(1);
    }
    const key = this.lock.lock();
    const byte = this.bytes.shift();
    this.lock.unlock(key);
    return byte;
  }
}
