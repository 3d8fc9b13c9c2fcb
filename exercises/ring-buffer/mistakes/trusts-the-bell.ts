// The bell may have rung for a byte that has been read since.
// @caught-by timeout wrong-result
import { Atomic, Semaphore } from "racelab";

export class Receiver {
  private readonly slots: Uint8Array;
  private readonly written = new Atomic(0);
  private readonly taken = new Atomic(0);
  private readonly bell = new Semaphore(0, 1);

  constructor(private readonly capacity: number) {
    this.slots = new Uint8Array(capacity);
  }

  onByte(byte: number): boolean {
    const written = this.written.get();
    if (written - this.taken.get() === this.capacity) return false;
    this.slots[written % this.capacity] = byte;
    this.written.add(1);
    this.bell.give();
    return true;
  }

  read(timeout: number): number | undefined {
    const taken = this.taken.get();
    if (this.written.get() === taken) {
      if (!this.bell.take(timeout)) return undefined;
    }
    const byte = this.slots[taken % this.capacity];
    this.taken.add(1);
    return byte;
  }
}
