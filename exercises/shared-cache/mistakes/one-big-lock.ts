// Every caller waits for every computation.
// @slip
// @caught-by others deadlock
import { Mutex } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly values = new Map<string, V>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    try {
      if (!this.values.has(key)) this.values.set(key, this.compute(key));
      return this.values.get(key) as V;
    } finally {
      this.mutex.unlock();
    }
  }
}
