// All buffers share their conditions, so a signal can wake a thread that waits on another.
// @caught-by wraps deadlock
import { Condition, Mutex } from "racelab";

const mutex = new Mutex();
const notFull = new Condition(mutex);
const notEmpty = new Condition(mutex);

export class BoundedBuffer<T> {
  private readonly items: T[] = [];

  constructor(private readonly capacity: number) {}

  put(item: T): void {
    mutex.lock();
    while (this.items.length === this.capacity) notFull.wait();
    this.items.push(item);
    notEmpty.signal();
    mutex.unlock();
  }

  take(): T {
    mutex.lock();
    while (this.items.length === 0) notEmpty.wait();
    const item = this.items.shift() as T;
    notFull.signal();
    mutex.unlock();
    return item;
  }
}
