// Nothing says that a key is in progress, so every caller computes it.
// @slip
// @caught-by shares assertion
import { Mutex } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly values = new Map<string, V>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    try {
      if (!this.values.has(key)) this.values.set(key, this.computeUnlocked(key));
      return this.values.get(key) as V;
    } finally {
      this.mutex.unlock();
    }
  }

  private computeUnlocked(key: string): V {
    this.mutex.unlock();
    try {
      return this.compute(key);
    } finally {
      this.mutex.lock();
    }
  }
}
