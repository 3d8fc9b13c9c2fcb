// A caller that waits for one key's lock keeps everybody out of the cache.
// @caught-by others deadlock
import { Mutex } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly entries = new Map<string, { lock: Mutex; result?: { value: V } }>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    const entry = this.entries.get(key) ?? { lock: new Mutex() };
    this.entries.set(key, entry);
    entry.lock.lock();
    this.mutex.unlock();
    try {
      entry.result ??= { value: this.compute(key) };
      return entry.result.value;
    } finally {
      entry.lock.unlock();
    }
  }
}
