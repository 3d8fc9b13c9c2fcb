// An Int8Array gives back a byte above 127 as a negative number.
// @caught-by full wrong-result
// @slip
import { Atomic, Semaphore } from "racelab";

export class Receiver {
  private readonly slots: Int8Array;
  private readonly written = new Atomic(0);
  private readonly taken = new Atomic(0);
  private readonly waiting = new Semaphore(0);

  constructor(private readonly capacity: number) {
    this.slots = new Int8Array(capacity);
  }

  onByte(byte: number): boolean {
    const written = this.written.get();
    if (written - this.taken.get() === this.capacity) return false;
    this.slots[written % this.capacity] = byte;
    this.written.add(1);
    this.waiting.give();
    return true;
  }

  read(timeout: number): number | undefined {
    if (!this.waiting.take(timeout)) return undefined;
    const byte = this.slots[this.taken.get() % this.capacity];
    this.taken.add(1);
    return byte;
  }
}
