// All receivers share one doorbell, so a byte can wake the reader of another.
// @caught-by two-receivers deadlock
import { Atomic, Semaphore } from "racelab";

const bell = new Semaphore(0, 1);

export class Receiver {
  private readonly slots: Uint8Array;
  private readonly written = new Atomic(0);
  private readonly taken = new Atomic(0);

  constructor(private readonly capacity: number) {
    this.slots = new Uint8Array(capacity);
  }

  onByte(byte: number): boolean {
    const written = this.written.get();
    if (written - this.taken.get() === this.capacity) return false;
    this.slots[written % this.capacity] = byte;
    this.written.add(1);
    bell.give();
    return true;
  }

  read(timeout: number): number | undefined {
    const taken = this.taken.get();
    while (this.written.get() === taken) {
      if (!bell.take(timeout)) return undefined;
    }
    const byte = this.slots[taken % this.capacity];
    this.taken.add(1);
    return byte;
  }
}
