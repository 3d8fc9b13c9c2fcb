// A consumer can wake another consumer in place of the producer.
// @caught-by consumers deadlock
// @slip
// @stuck
import { Condition, Mutex } from "racelab";

export class BoundedBuffer<T> {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readonly items: T[] = [];

  constructor(private readonly capacity: number) {}

  put(item: T): void {
    this.mutex.lock();
    while (this.items.length === this.capacity) this.changed.wait();
    this.items.push(item);
    this.changed.signal();
    this.mutex.unlock();
  }

  take(): T {
    this.mutex.lock();
    while (this.items.length === 0) this.changed.wait();
    const item = this.items.shift() as T;
    this.changed.signal();
    this.mutex.unlock();
    return item;
  }
}
