// The methods of `Iterator`. Like those in `newer.ts`, they also run as they are.
type Source = Iterator<unknown>;
type Visit = (item: unknown, index: number) => unknown;

declare const Iterator: { new (): object; prototype: object };

/** An iterable that goes on from where `source` stands, and closes it if it is left early. */
export function restOf(source: Source): IterableIterator<unknown> {
  const { next } = source;
  const rest = Object.create(Iterator.prototype) as IterableIterator<unknown>;
  rest.next = () => next.call(source);
  rest.return = () => (source.return ? source.return() : { value: undefined, done: true });
  return rest;
}

export function checkVisitor(source: Source, visit: unknown): void {
  if (Object(source) !== source) throw new TypeError("This method needs an iterator to work on");
  if (typeof visit !== "function")
    closeAfter(source, new TypeError(`${typeof visit} is not a function`));
}

export function countOf(source: Source, given: number): number {
  if (Object(source) !== source) throw new TypeError("This method needs an iterator to work on");
  const count = Math.trunc(+given);
  if (!(count >= 0))
    closeAfter(source, new RangeError("The count must be a number, and not negative"));
  return count;
}

export function closeAfter(source: Source, error: Error): never {
  try {
    source.return?.();
  } catch {
    // The first error wins.
  }
  throw error;
}

/** Runs `steps` on demand. Closing the result closes `source`, also before the first item. */
export function lazily(
  source: Source,
  steps: (items: IterableIterator<unknown>) => Generator,
): Generator {
  const items = restOf(source);
  const helper = (function* () {
    let started = false;
    try {
      yield;
      started = true;
    } finally {
      if (!started) items.return?.();
    }
    yield* steps(items);
  })();
  helper.next();
  return helper;
}

export function iteratorFrom(given: Source & Partial<Iterable<unknown>>): unknown {
  if (typeof given !== "string" && Object(given) !== given)
    throw new TypeError("Iterator.from needs an iterator or an iterable");
  const source = given[Symbol.iterator]?.() ?? given;
  return source instanceof Iterator ? source : restOf(source);
}

export function iteratorMap(this: Source, convert: Visit): Generator {
  checkVisitor(this, convert);
  return lazily(this, function* (items) {
    let index = 0;
    for (const item of items) yield convert(item, index++);
  });
}

export function iteratorFilter(this: Source, keep: Visit): Generator {
  checkVisitor(this, keep);
  return lazily(this, function* (items) {
    let index = 0;
    for (const item of items) if (keep(item, index++)) yield item;
  });
}

export function iteratorFlatMap(this: Source, expand: Visit): Generator {
  checkVisitor(this, expand);
  return lazily(this, function* (items) {
    let index = 0;
    for (const item of items) {
      const part = expand(item, index++) as Source & Partial<Iterable<unknown>>;
      if (Object(part) !== part) throw new TypeError("flatMap's callback must return an iterable");
      for (const inner of restOf(part[Symbol.iterator]?.() ?? part)) yield inner;
    }
  });
}

export function iteratorTake(this: Source, count: number): Generator {
  const limit = countOf(this, count);
  return lazily(this, function* (items) {
    let left = limit;
    if (left === 0) return void items.return?.();
    for (const item of items) {
      yield item;
      if (--left === 0) return;
    }
  });
}

export function iteratorDrop(this: Source, count: number): Generator {
  const limit = countOf(this, count);
  return lazily(this, function* (items) {
    let left = limit;
    for (const item of items) {
      if (left > 0) left--;
      else yield item;
    }
  });
}

export function iteratorToArray(this: Source): unknown[] {
  return [...restOf(this)];
}

export function iteratorForEach(this: Source, visit: Visit): void {
  checkVisitor(this, visit);
  let index = 0;
  for (const item of restOf(this)) visit(item, index++);
}

export function iteratorSome(this: Source, test: Visit): boolean {
  checkVisitor(this, test);
  let index = 0;
  for (const item of restOf(this)) if (test(item, index++)) return true;
  return false;
}

export function iteratorEvery(this: Source, test: Visit): boolean {
  checkVisitor(this, test);
  return !iteratorSome.call(this, (item, index) => !test(item, index));
}

export function iteratorFind(this: Source, test: Visit): unknown {
  checkVisitor(this, test);
  let index = 0;
  for (const item of restOf(this)) if (test(item, index++)) return item;
  return undefined;
}

export function iteratorReduce(
  this: Source,
  fold: (sum: unknown, item: unknown, index: number) => unknown,
  ...initial: unknown[]
): unknown {
  checkVisitor(this, fold);
  let started = initial.length > 0;
  let sum = initial[0];
  let index = 0;
  for (const item of restOf(this)) {
    sum = started ? fold(sum, item, index) : item;
    started = true;
    index++;
  }
  if (!started) throw new TypeError("Reduce of a done iterator with no initial value");
  return sum;
}
