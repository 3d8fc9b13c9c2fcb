// It cannot tell an item that is undefined from no item.
// @caught-by values deadlock
// @slip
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
    this.notEmpty.signal();
    this.mutex.unlock();
  }

  take(): T {
    this.mutex.lock();
    while (this.items[0] === undefined) this.notEmpty.wait();
    const item = this.items.shift() as T;
    this.notFull.signal();
    this.mutex.unlock();
    return item;
  }
}
