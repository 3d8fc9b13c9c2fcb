// A byte that comes just after the timeout is taken without its permit.
// @caught-by late assertion
// @slip
import { Semaphore, Spinlock } from "racelab";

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
    this.waiting.take(timeout);
    const key = this.lock.lock();
    const byte = this.bytes.shift();
    this.lock.unlock(key);
    return byte;
  }
}
