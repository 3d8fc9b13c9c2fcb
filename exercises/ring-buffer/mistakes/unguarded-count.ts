// Both sides change the count, and the handler can come in the middle.
// @caught-by one-cpu data-race
// @slip
import { Semaphore } from "racelab";

export class Receiver {
  private readonly slots: number[];
  private readonly filled = new Semaphore(0);
  private free: number;
  private head = 0;
  private tail = 0;

  constructor(capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
    this.free = capacity;
  }

  onByte(byte: number): boolean {
    if (this.free === 0) return false;
    this.free--;
    this.slots[this.tail] = byte;
    this.tail = (this.tail + 1) % this.slots.length;
    this.filled.give();
    return true;
  }

  read(timeout: number): number | undefined {
    if (!this.filled.take(timeout)) return undefined;
    const byte = this.slots[this.head];
    this.head = (this.head + 1) % this.slots.length;
    this.free++;
    return byte;
  }
}
