// C-style uint8 indices wrap at 256, so with a capacity of 3 (or above 256) bytes are overwritten after 256 have passed.
// @slip
// @caught-by sizes wrong-result
import { NO_WAIT, Semaphore } from "racelab";

export class Receiver {
  private slots: number[];
  private free: Semaphore;
  private used = new Semaphore(0);
  private w = 0;
  private r = 0;

  constructor(private capacity: number) {
    this.slots = new Array(capacity).fill(0);
    this.free = new Semaphore(capacity);
  }

  onByte(byte: number): boolean {
    if (!this.free.take(NO_WAIT)) return false;
    this.slots[this.w % this.capacity] = byte;
    this.w = (this.w + 1) & 0xff;
    this.used.give();
    return true;
  }

  read(timeout: number): number | undefined {
    if (!this.used.take(timeout)) return undefined;
    const byte = this.slots[this.r % this.capacity];
    this.r = (this.r + 1) & 0xff;
    this.free.give();
    return byte;
  }
}
