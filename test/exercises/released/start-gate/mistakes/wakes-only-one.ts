// @caught-by two-runners deadlock
import { Condition, Mutex } from "racelab";

export class StartGate {
  private readonly mutex = new Mutex();
  private readonly opened = new Condition(this.mutex);
  private isOpen = false;

  pass(): void {
    this.mutex.lock();
    while (!this.isOpen) this.opened.wait();
    this.mutex.unlock();
  }

  open(): void {
    this.mutex.lock();
    this.isOpen = true;
    this.opened.signal();
    this.mutex.unlock();
  }
}
