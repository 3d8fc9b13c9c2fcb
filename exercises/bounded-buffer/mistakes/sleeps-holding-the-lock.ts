// Under one big lock, a sleeper keeps out the thread that would wake it.
// @caught-by order deadlock
// @earns nothing
import { Mutex, Semaphore } from "racelab";

export class BoundedBuffer<T> {
  private readonly mutex = new Mutex();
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
    this.mutex.lock();
    this.free.take();
    this.slots[this.tail] = item;
    this.tail = (this.tail + 1) % this.capacity;
    this.mutex.unlock();
    this.filled.give();
  }

  take(): T {
    this.mutex.lock();
    this.filled.take();
    const item = this.slots[this.head];
    this.head = (this.head + 1) % this.capacity;
    this.mutex.unlock();
    this.free.give();
    return item;
  }
}
