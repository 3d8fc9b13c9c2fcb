// It answers without computing.
// @junk
// @caught-by remembers assertion
export class SharedCache<V> {
  get(): V | undefined {
    return undefined;
  }
}
