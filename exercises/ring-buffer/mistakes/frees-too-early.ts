// The handler can write over the byte before it has been read.
// @caught-by one-cpu data-race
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
    this.slots[this.tail] = byte;
    this.tail = (this.tail + 1) % this.slots.length;
    this.filled.give();
    return true;
  }

  read(timeout: number): number | undefined {
    if (!this.filled.take(timeout)) return undefined;
    this.free.give();
    const byte = this.slots[this.head];
    this.head = (this.head + 1) % this.slots.length;
    return byte;
  }
}
