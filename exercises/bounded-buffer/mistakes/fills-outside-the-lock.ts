// A slot is claimed under the lock and filled after it, so a later producer can announce it first.
// @caught-by producers not-linearizable
import { Mutex, Semaphore } from "racelab";

export class BoundedBuffer<T> {
  private readonly putting = new Mutex();
  private readonly taking = new Mutex();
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
    this.putting.lock();
    const slot = this.tail;
    this.tail = (this.tail + 1) % this.capacity;
    this.putting.unlock();
    this.slots[slot] = item;
    this.filled.give();
  }

  take(): T {
    this.filled.take();
    this.taking.lock();
    const item = this.slots[this.head];
    this.head = (this.head + 1) % this.capacity;
    this.taking.unlock();
    this.free.give();
    return item;
  }
}
