// The methods of ES2024 and later. They use no primitive, so they also run as they are: in a
// sequential check, and in a notebook whose Node lacks them.
type Callable = (...args: unknown[]) => unknown;
type AnySet = Set<unknown>;

interface SetLike {
  size: number;
  has(item: unknown): boolean;
  keys(): Iterable<unknown>;
}

export function checkCallable(value: unknown): asserts value is Callable {
  if (typeof value !== "function") throw new TypeError(`${typeof value} is not a function`);
}

export function mapGroupBy(items: Iterable<unknown>, keyOf: Callable): Map<unknown, unknown[]> {
  checkCallable(keyOf);
  const groups = new Map<unknown, unknown[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function objectGroupBy(items: Iterable<unknown>, keyOf: Callable): object {
  checkCallable(keyOf);
  const groups = mapGroupBy(items, (item, index) => {
    const key = keyOf(item, index);
    return typeof key === "symbol" ? key : `${key}`;
  });
  return Object.setPrototypeOf(Object.fromEntries(groups), null) as object;
}

export function getOrInsert(this: Map<unknown, unknown>, key: unknown, value: unknown): unknown {
  return getOrInsertComputed.call(this, key, () => value);
}

export function getOrInsertComputed(
  this: Map<unknown, unknown>,
  key: unknown,
  compute: Callable,
): unknown {
  checkCallable(compute);
  if (this.has(key)) return this.get(key);
  const value = compute(key === 0 ? 0 : key);
  this.set(key, value);
  return value;
}

/** Checks both operands of a set operation. The second may be anything like a set. */
export function operandOf(set: AnySet, other: SetLike): SetLike {
  Set.prototype.has.call(set, undefined);
  const size = Math.trunc(+other.size);
  if (Number.isNaN(size))
    throw new TypeError("The argument must be a set, or have a size as one does");
  if (size < 0) throw new RangeError("The argument's size is negative");
  const { has } = other;
  checkCallable(has);
  const { keys } = other;
  checkCallable(keys);
  return {
    size,
    has: (item) => Boolean(has.call(other, item)),
    keys() {
      const iterator = keys.call(other) as unknown as Iterator<unknown>;
      return { [Symbol.iterator]: () => iterator };
    },
  };
}

export function union(this: AnySet, given: SetLike): AnySet {
  const items = operandOf(this, given).keys();
  const result = new Set(this);
  for (const item of items) result.add(item);
  return result;
}

/** As the standard says, the smaller set is walked, and so gives the order. */
export function intersection(this: AnySet, given: SetLike): AnySet {
  const other = operandOf(this, given);
  const [walked, asked] = this.size <= other.size ? [this, other] : [other, this];
  const result = new Set();
  for (const item of walked.keys()) if (asked.has(item)) result.add(item);
  return result;
}

export function difference(this: AnySet, given: SetLike): AnySet {
  const other = operandOf(this, given);
  const result = new Set(this);
  if (this.size > other.size) for (const item of other.keys()) result.delete(item);
  else for (const item of result) if (other.has(item)) result.delete(item);
  return result;
}

export function symmetricDifference(this: AnySet, given: SetLike): AnySet {
  const items = operandOf(this, given).keys();
  const result = new Set(this);
  for (const item of items) {
    if (this.has(item)) result.delete(item);
    else result.add(item);
  }
  return result;
}

export function isSubsetOf(this: AnySet, given: SetLike): boolean {
  const other = operandOf(this, given);
  return this.size <= other.size && holdsForEach(this, other, true);
}

export function isSupersetOf(this: AnySet, given: SetLike): boolean {
  const other = operandOf(this, given);
  return this.size >= other.size && holdsForEach(other, this, true);
}

export function isDisjointFrom(this: AnySet, given: SetLike): boolean {
  const other = operandOf(this, given);
  return this.size <= other.size
    ? holdsForEach(this, other, false)
    : holdsForEach(other, this, false);
}

export function holdsForEach(walked: SetLike, asked: SetLike, isMember: boolean): boolean {
  for (const item of walked.keys()) if (asked.has(item) !== isMember) return false;
  return true;
}

export async function fromAsync(
  this: unknown,
  source: Partial<AsyncIterable<unknown> & Iterable<unknown>> & ArrayLike<unknown>,
  convert?: Callable,
  self?: unknown,
): Promise<unknown[]> {
  if (convert !== undefined) checkCallable(convert);
  const result = typeof this === "function" ? new (this as ArrayConstructor)() : [];
  const isIterable = source[Symbol.asyncIterator] ?? source[Symbol.iterator];
  let count = 0;
  for await (const item of isIterable ? (source as Iterable<unknown>) : Array.from(source)) {
    result[count] = convert ? await convert.call(self, item, count) : item;
    count++;
  }
  result.length = count;
  return result;
}

export function withResolvers(this: PromiseConstructor): object {
  let [resolve, reject]: unknown[] = [];
  const promise = new this((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

export function promiseTry(this: PromiseConstructor, work: Callable, ...args: unknown[]): object {
  return new this((resolve) => resolve(work(...args)));
}
