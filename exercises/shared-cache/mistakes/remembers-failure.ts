// The failed future stays in the map.
// @slip
// @caught-by retries assertion
import { Mutex, Semaphore } from "racelab";

class Future<V> {
  private readonly ready = new Semaphore(0);
  private outcome: { value: V } | { error: unknown } = { error: undefined };

  settle(outcome: { value: V } | { error: unknown }): void {
    this.outcome = outcome;
    this.ready.give();
  }

  get(): V {
    this.ready.take();
    this.ready.give();
    if ("error" in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }
}

export class SharedCache<V> {
  private readonly mutex = new Mutex();
  private readonly futures = new Map<string, Future<V>>();

  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    this.mutex.lock();
    const known = this.futures.get(key);
    const future = known ?? new Future<V>();
    this.futures.set(key, future);
    this.mutex.unlock();
    if (!known) this.fill(key, future);
    return future.get();
  }

  private fill(key: string, future: Future<V>): void {
    try {
      future.settle({ value: this.compute(key) });
    } catch (error) {
      future.settle({ error });
    }
  }
}
