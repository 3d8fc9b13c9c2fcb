type Visit<Result> = (item: unknown, index: number, array: unknown[]) => Result;
type Fold = (sum: unknown, item: unknown, index: number, array: unknown[]) => unknown;
type Compare = (a: unknown, b: unknown) => number;

export function forEach(this: unknown[], visit: Visit<void>, self?: unknown): void {
  const length = $length(this.length);
  $callable(visit);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (item !== undefined || index in this) visit.call(self, item, index, this);
  }
}

export function map(this: unknown[], visit: Visit<unknown>, self?: unknown): unknown[] {
  const length = $length(this.length);
  $callable(visit);
  const isList = Array.isArray(this) || Symbol.toStringTag in this;
  const result = new (isList ? listClass(this) : Array)(length);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (item !== undefined || index in this) result[index] = visit.call(self, item, index, this);
  }
  return result;
}

export function filter(this: unknown[], keep: Visit<unknown>, self?: unknown): unknown[] {
  const length = $length(this.length);
  $callable(keep);
  const result = Array.isArray(this) ? new (listClass(this))(0) : [];
  for (let index = 0, count = 0; index < length; index++) {
    const item = this[index];
    if ((item !== undefined || index in this) && keep.call(self, item, index, this)) {
      $define(result, count++, item);
    }
  }
  if (!(Symbol.toStringTag in this) || !$isTyped(this)) return result;
  return $construct(listClass(this), [result], listClass(this)) as [];
}

/** The class of the list that a method makes from `list`. */
export function listClass(list: unknown[]): ArrayConstructor {
  return Array.isArray(list) || $isTyped(list) ? $species(list.constructor, Array) : Array;
}

export function find(this: unknown[], test: Visit<unknown>, self?: unknown): unknown {
  const length = $length(this.length);
  $callable(test);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (test.call(self, item, index, this)) return item;
  }
  return undefined;
}

export function findIndex(this: unknown[], test: Visit<unknown>, self?: unknown): number {
  const length = $length(this.length);
  $callable(test);
  for (let index = 0; index < length; index++)
    if (test.call(self, this[index], index, this)) return index;
  return -1;
}

export function findLast(this: unknown[], test: Visit<unknown>, self?: unknown): unknown {
  const length = $length(this.length);
  $callable(test);
  for (let index = length - 1; index >= 0; index--) {
    const item = this[index];
    if (test.call(self, item, index, this)) return item;
  }
  return undefined;
}

export function findLastIndex(this: unknown[], test: Visit<unknown>, self?: unknown): number {
  let index = $length(this.length) - 1;
  $callable(test);
  while (index >= 0 && !test.call(self, this[index], index, this)) index--;
  return index;
}

export function some(this: unknown[], test: Visit<unknown>, self?: unknown): boolean {
  const length = $length(this.length);
  $callable(test);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if ((item !== undefined || index in this) && test.call(self, item, index, this)) return true;
  }
  return false;
}

export function every(this: unknown[], test: Visit<unknown>, self?: unknown): boolean {
  const fails: Visit<boolean> = (item, index) => !test.call(self, item, index, this);
  return !Array.prototype.some.call(this, typeof test === "function" ? fails : test);
}

export function reduce(this: unknown[], fold: Fold, ...initial: unknown[]): unknown {
  let started = initial.length > 0;
  let sum = initial[0];
  const length = $length(this.length);
  $callable(fold);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (item === undefined && !(index in this)) continue;
    sum = started ? fold(sum, item, index, this) : item;
    started = true;
  }
  if (!started) throw new TypeError("Reduce of empty array with no initial value");
  return sum;
}

export function reduceRight(this: unknown[], fold: Fold, ...initial: unknown[]): unknown {
  const length = $length(this.length);
  $callable(fold);
  const indexes = Array.from({ length }, (_, index) => index).filter((index) => index in this);
  if (indexes.length + initial.length === 0)
    throw new TypeError("Reduce of empty array with no initial value");
  let sum = initial.length > 0 ? initial[0] : this[indexes.pop() as number];
  for (const index of indexes.reverse())
    if (index in this) sum = fold(sum, this[index], index, this);
  return sum;
}

export function flatMap(this: unknown[], visit: Visit<unknown>, self?: unknown): unknown[] {
  $callable(visit);
  const result: unknown[] = [];
  Array.prototype.forEach.call(this, (item, index) => {
    const part = visit.call(self, item, index, this);
    if (Array.isArray(part)) part.forEach((inner) => result.push(inner));
    else result.push(part);
  });
  return result;
}

/** A stable sort. For a short array it makes V8's comparisons: a first run, then binary insertion. */
export function sort(this: unknown[], given?: Compare): unknown[] {
  if (given !== undefined && typeof given !== "function") {
    throw new TypeError("The comparison function must be either a function or undefined");
  }
  const natural = (a: number, b: number): number =>
    a < b || (a === a && b !== b) ? -1 : a > b || a !== a ? 1 : a === 0 ? 1 / a - 1 / b || 0 : 0;
  const byText = (a: unknown, b: unknown): number =>
    `${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0;
  const compare = given ?? (($isTyped(this) ? natural : byText) as Compare);
  const length = $length(this.length);
  if (length < 2) return this;
  const items: unknown[] = [];
  let present = 0;
  Array.prototype.forEach.call(this, (item) => (present++, item === undefined || items.push(item)));
  let run = Math.min(2, items.length);
  const descends = run === 2 && compare(items[1], items[0]) < 0;
  while (run < items.length && compare(items[run], items[run - 1]) < 0 === descends) run++;
  const sorted = descends ? items.slice(0, run).reverse() : items.slice(0, run);
  for (const item of items.slice(run)) {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(item, sorted[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, item);
  }
  for (let index = 0; index < length; index++) {
    if (index < present) this[index] = sorted[index];
    else delete this[index];
  }
  return this;
}

export function toSorted(this: unknown[], compare?: Compare): unknown[] {
  if (compare !== undefined) $callable(compare);
  if ($isTyped(this)) return this.slice().sort(compare);
  return [...(Array.isArray(this) ? this : Array.prototype.values.call(this))].sort(compare);
}

export function* keys(this: unknown[]): Generator<number> {
  for (let index = 0; index + 1 <= this.length; index++) yield index;
}

export function* values(this: unknown[]): Generator {
  for (let index = 0; index + 1 <= this.length; index++) yield this[index];
}

export function* entries(this: unknown[]): Generator<[number, unknown]> {
  for (let index = 0; index + 1 <= this.length; index++) yield [index, this[index]];
}

export function from(
  this: ArrayConstructor,
  source: Iterable<unknown> & ArrayLike<unknown>,
  convert?: (item: unknown, index: number) => unknown,
  self?: unknown,
): unknown[] {
  if (convert !== undefined) $callable(convert);
  const isIterable = (source[Symbol.iterator] ?? undefined) !== undefined;
  const length = isIterable ? 0 : $length(source.length);
  $atMostBulk(length);
  const type = $isConstructor(this) ? this : Array;
  const result = isIterable || type === Array ? new type() : new type(length);
  let count = 0;
  if (isIterable) {
    for (const item of source)
      $define(result, count, convert ? convert.call(self, item, count++) : (count++, item));
  }
  for (; count < length; count++)
    $define(result, count, convert ? convert.call(self, source[count], count) : source[count]);
  if (!Array.isArray(result as unknown)) result.length = count;
  return result;
}

export function typedFrom(
  this: unknown,
  source: unknown[],
  convert: (item: unknown) => unknown,
  self?: unknown,
): unknown {
  return $construct(this, [Array.from(source, convert, self)], this);
}
