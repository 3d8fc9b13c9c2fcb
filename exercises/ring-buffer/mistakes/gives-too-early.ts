// On another CPU, the reader can get to the slot before the byte does.
// @caught-by two-cpus not-linearizable
import { NO_WAIT, Semaphore } from "racelab";

export class Receiver {
  private readonly slots: number[];
  private readonly filled = new Semaphore(0);
  private readonly free: Semaphore;
  private head = 0;
  private tail = 0;

  constructor(capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
    this.free = new Semaphore(capacity);
  }

  onByte(byte: number): boolean {
    if (!this.free.take(NO_WAIT)) return false;
    this.filled.give();
    this.slots[this.tail] = byte;
    this.tail = (this.tail + 1) % this.slots.length;
    return true;
  }

  read(timeout: number): number | undefined {
    if (!this.filled.take(timeout)) return undefined;
    const byte = this.slots[this.head];
    this.head = (this.head + 1) % this.slots.length;
    this.free.give();
    return byte;
  }
}
