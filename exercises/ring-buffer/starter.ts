import { Atomic, NO_WAIT, Semaphore, Spinlock } from "racelab";

class Receiver {
  constructor(capacity: number) {
    // Make room for `capacity` bytes.
  }

  onByte(byte: number): boolean {
    // Called in an interrupt handler. Store the byte, or return false if there is no room.
    return false;
  }

  read(timeout: number): number | undefined {
    // Called by one thread. Return the oldest byte, or undefined after `timeout` ticks.
    return undefined;
  }
}
