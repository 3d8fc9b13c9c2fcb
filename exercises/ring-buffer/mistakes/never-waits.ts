// It takes a byte only if one is there already.
// @caught-by timeout assertion
// @caught-by one-cpu assertion
import { NO_WAIT, Semaphore, Spinlock } from "racelab";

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

  read(): number | undefined {
    if (!this.waiting.take(NO_WAIT)) return undefined;
    const key = this.lock.lock();
    const byte = this.bytes.shift();
    this.lock.unlock(key);
    return byte;
  }
}
