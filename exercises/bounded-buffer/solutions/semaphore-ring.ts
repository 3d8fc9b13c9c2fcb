// Semaphores count the slots and the items of a ring, and each end has a lock of its own.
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
    this.slots[this.tail] = item;
    this.tail = (this.tail + 1) % this.capacity;
    this.putting.unlock();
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
