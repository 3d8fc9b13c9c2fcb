// undefined is a value like any other.
// @slip
// @caught-by retries assertion
import { Condition, Mutex } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);
  private readonly values = new Map<string, V>();
  private readonly inProgress = new Set<string>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    try {
      while (this.inProgress.has(key)) this.changed.wait();
      if (this.values.get(key) === undefined) this.values.set(key, this.computeUnlocked(key));
      return this.values.get(key) as V;
    } finally {
      this.mutex.unlock();
    }
  }

  private computeUnlocked(key: string): V {
    this.inProgress.add(key);
    this.mutex.unlock();
    try {
      return this.compute(key);
    } finally {
      this.mutex.lock();
      this.inProgress.delete(key);
      this.changed.broadcast();
    }
  }
}
