import { Atomic, irqLock, irqUnlock, Mutex, Spinlock } from "racelab";

class SharedCounter {
  addOne(): void {
    // Called by threads.
  }

  addTwo(): void {
    // Called by threads.
  }

  onInterrupt(): void {
    // Called in an interrupt handler. Subtract 1.
  }

  read(): number {
    return 0;
  }
}
