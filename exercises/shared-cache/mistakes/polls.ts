// It lets go of the mutex and looks again, without sleeping.
// @slip
// @caught-by shares busy-wait
import { Mutex, yieldNow } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly values = new Map<string, V>();
  private readonly inProgress = new Set<string>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    try {
      while (this.inProgress.has(key)) {
        this.mutex.unlock();
        yieldNow();
        this.mutex.lock();
      }
      if (!this.values.has(key)) this.values.set(key, this.computeUnlocked(key));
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
    }
  }
}
