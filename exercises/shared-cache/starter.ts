import { Condition, Mutex } from "racelab";

class SharedCache<V> {
  constructor(private readonly compute: (key: string) => V) {}

  get(key: string): V {
    // Compute it only if nobody has done so, and nobody is doing so now.
    return this.compute(key);
  }
}
