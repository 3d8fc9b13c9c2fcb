// The read is outside the monitor, and a flag remembers that its watch has fired.
import { Condition, type Group, Mutex } from "racelab";

class Latch {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private isOpen = false;

  open(): void {
    this.mutex.lock();
    this.isOpen = true;
    this.mutex.unlock();
    this.opened.broadcast();
  }

  wait(): void {
    this.mutex.lock();
    while (!this.isOpen) this.opened.wait();
    this.mutex.unlock();
  }
}

export function joinBarrier(group: Group, parties: number): void {
  group.join();
  for (;;) {
    const fired = new Latch();
    if (group.size(() => fired.open()) >= parties) return;
    fired.wait();
  }
}
