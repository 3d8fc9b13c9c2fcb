// It looks again and again, where it should sleep.
// @caught-by sleeps busy-wait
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
    while (this.items.length === this.capacity) this.notFull.wait(1);
    this.items.push(item);
    this.mutex.unlock();
  }

  take(): T {
    this.mutex.lock();
    while (this.items.length === 0) this.notEmpty.wait(1);
    const item = this.items.shift() as T;
    this.mutex.unlock();
    return item;
  }
}
