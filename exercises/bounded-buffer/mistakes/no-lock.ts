// The semaphores keep producers from consumers, but not from each other.
// @caught-by consumers data-race
import { Semaphore } from "racelab";

export class BoundedBuffer<T> {
  private readonly filled = new Semaphore(0);
  private readonly free: Semaphore;
  private readonly slots: T[];
  private head = 0;
  private tail = 0;

  constructor(private readonly capacity: number) {
    this.free = new Semaphore(capacity);
    this.slots = new Array<T>(capacity);
  }

  put(item: T): void {
    this.free.take();
    this.slots[this.tail] = item;
    this.tail = (this.tail + 1) % this.capacity;
    this.filled.give();
  }

  take(): T {
    this.filled.take();
    const item = this.slots[this.head];
    this.head = (this.head + 1) % this.capacity;
    this.free.give();
    return item;
  }
}
