type Visit<Result> = (item: unknown, index: number, array: unknown[]) => Result;
type Fold = (sum: unknown, item: unknown, index: number, array: unknown[]) => unknown;
type Compare = (a: unknown, b: unknown) => number;

export function forEach(this: unknown[], visit: Visit<void>, self?: unknown): void {
  const { length } = this;
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (item !== undefined || index in this) visit.call(self, item, index, this);
  }
}

export function map(this: unknown[], visit: Visit<unknown>, self?: unknown): unknown[] {
  const { length } = this;
  const isList = Array.isArray(this) || Symbol.toStringTag in this;
  const result = new ((isList ? this.constructor : Array) as ArrayConstructor)(length);
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (item !== undefined || index in this) result[index] = visit.call(self, item, index, this);
  }
  return result;
}

export function filter(this: unknown[], keep: Visit<unknown>, self?: unknown): unknown[] {
  const { length } = this;
  const result = Array.isArray(this) ? new (this.constructor as ArrayConstructor)(0) : [];
  for (let index = 0, count = 0; index < length; index++) {
    const item = this[index];
    if ((item !== undefined || index in this) && keep.call(self, item, index, this)) {
      $define(result, count++, item);
    }
  }
  return Symbol.toStringTag in this
    ? ($construct(this.constructor, [result], this.constructor) as [])
    : result;
}

export function find(this: unknown[], test: Visit<unknown>, self?: unknown): unknown {
  const { length } = this;
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if (test.call(self, item, index, this)) return item;
  }
  return undefined;
}

export function findIndex(this: unknown[], test: Visit<unknown>, self?: unknown): number {
  const { length } = this;
  for (let index = 0; index < length; index++)
    if (test.call(self, this[index], index, this)) return index;
  return -1;
}

export function findLast(this: unknown[], test: Visit<unknown>, self?: unknown): unknown {
  for (let index = this.length - 1; index >= 0; index--) {
    const item = this[index];
    if (test.call(self, item, index, this)) return item;
  }
  return undefined;
}

export function findLastIndex(this: unknown[], test: Visit<unknown>, self?: unknown): number {
  let index = this.length - 1;
  while (index >= 0 && !test.call(self, this[index], index, this)) index--;
  return index;
}

export function some(this: unknown[], test: Visit<unknown>, self?: unknown): boolean {
  const { length } = this;
  for (let index = 0; index < length; index++) {
    const item = this[index];
    if ((item !== undefined || index in this) && test.call(self, item, index, this)) return true;
  }
  return false;
}

export function every(this: unknown[], test: Visit<unknown>, self?: unknown): boolean {
  return !Array.prototype.some.call(this, (item, index) => !test.call(self, item, index, this));
}

export function reduce(this: unknown[], fold: Fold, ...initial: unknown[]): unknown {
  let started = initial.length > 0;
  let sum = initial[0];
  for (let index = 0, { length } = this; index < length; index++) {
    const item = this[index];
    if (item === undefined && !(index in this)) continue;
    sum = started ? fold(sum, item, index, this) : item;
    started = true;
  }
  if (!started) throw new TypeError("Reduce of empty array with no initial value");
  return sum;
}

export function reduceRight(this: unknown[], fold: Fold, ...initial: unknown[]): unknown {
  const indexes = Array.from({ length: this.length }, (_, index) => index).filter(
    (index) => index in this,
  );
  if (indexes.length + initial.length === 0)
    throw new TypeError("Reduce of empty array with no initial value");
  let sum = initial.length > 0 ? initial[0] : this[indexes.pop() as number];
  for (const index of indexes.reverse())
    if (index in this) sum = fold(sum, this[index], index, this);
  return sum;
}

export function flatMap(this: unknown[], visit: Visit<unknown>, self?: unknown): unknown[] {
  const result: unknown[] = [];
  this.forEach((item, index) => {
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
    a < b || (a === a && b !== b) ? -1 : a > b || a !== a ? 1 : 0;
  const byText = (a: unknown, b: unknown): number =>
    `${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0;
  const compare = given ?? ((Array.isArray(this) ? byText : natural) as Compare);
  const { length } = this;
  if (length < 2) return this;
  const items: unknown[] = [];
  let present = 0;
  this.forEach((item) => (present++, item === undefined || items.push(item)));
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
  return (Array.isArray(this) ? [...this] : (this as unknown[]).slice()).sort(compare);
}

export function* keys(this: unknown[]): Generator<number> {
  for (let index = 0; index < this.length; index++) yield index;
}

export function* values(this: unknown[]): Generator {
  for (let index = 0; index < this.length; index++) yield this[index];
}

export function* entries(this: unknown[]): Generator<[number, unknown]> {
  for (let index = 0; index < this.length; index++) yield [index, this[index]];
}

export function from(
  this: ArrayConstructor | undefined,
  source: Iterable<unknown> & ArrayLike<unknown>,
  convert?: (item: unknown, index: number) => unknown,
): unknown[] {
  const result = typeof this === "function" ? new this() : [];
  let count = 0;
  if (source[Symbol.iterator] !== undefined) {
    for (const item of source)
      $define(result, count, convert ? convert(item, count++) : (count++, item));
  } else {
    for (const length = Math.floor(source.length); count < length; count++) {
      $define(result, count, convert ? convert(source[count], count) : source[count]);
    }
  }
  return result;
}

export function typedFrom(
  this: unknown,
  source: unknown[],
  convert: (item: unknown) => unknown,
): unknown {
  return $construct(this, [Array.from(source, convert)], this);
}
