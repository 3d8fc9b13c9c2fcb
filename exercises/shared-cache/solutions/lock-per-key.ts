// The cache's mutex only finds the key's own lock, which is held while computing.
import { Mutex } from "racelab";

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly entries = new Map<string, { lock: Mutex; result?: { value: V } }>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    const entry = this.entries.get(key) ?? { lock: new Mutex() };
    this.entries.set(key, entry);
    this.mutex.unlock();
    entry.lock.lock();
    try {
      entry.result ??= { value: this.compute(key) };
      return entry.result.value;
    } finally {
      entry.lock.unlock();
    }
  }
}
