// Right on one CPU. On two, the handler runs beside the reader.
// @caught-by two-cpus data-race
import { irqLock, irqUnlock, Semaphore } from "racelab";

export class Receiver {
  private readonly bytes: number[] = [];
  private readonly waiting = new Semaphore(0);

  constructor(private readonly capacity: number) {}

  onByte(byte: number): boolean {
    const fits = this.bytes.length < this.capacity;
    if (fits) this.bytes.push(byte);
    if (fits) this.waiting.give();
    return fits;
  }

  read(timeout: number): number | undefined {
    if (!this.waiting.take(timeout)) return undefined;
    const key = irqLock();
    const byte = this.bytes.shift();
    irqUnlock(key);
    return byte;
  }
}
