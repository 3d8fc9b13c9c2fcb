// A second item that comes before the first is taken wakes nobody.
// @caught-by consumers deadlock
import { Condition, Mutex } from "racelab";

export class BoundedBuffer<T> {
  private readonly mutex = new Mutex();
  private readonly notFull = new Condition(this.mutex);
  private readonly notEmpty = new Condition(this.mutex);
  private readonly items: T[] = [];

  constructor(private readonly capacity: number) {}

  put(item: T): void {
    this.mutex.lock();
    while (this.items.length === this.capacity) this.notFull.wait();
    this.items.push(item);
    if (this.items.length === 1) this.notEmpty.signal();
    this.mutex.unlock();
  }

  take(): T {
    this.mutex.lock();
    while (this.items.length === 0) this.notEmpty.wait();
    const item = this.items.shift() as T;
    this.notFull.signal();
    this.mutex.unlock();
    return item;
  }
}
