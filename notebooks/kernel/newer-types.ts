// tslab's TypeScript knows the built-ins of ES2022. Checked code has newer ones, so cells get them too.
import path from "node:path";
import type { Compiler } from "./tslab";

const TYPED_ARRAYS = {
  number: "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64",
  bigint: "BigInt64 BigUint64",
};

function copyingMethods(item: string, list: string): string {
  return `
    toReversed(): ${list};
    toSorted(compare?: (a: ${item}, b: ${item}) => number): ${list};
    with(index: number, value: ${item}): ${list};`;
}

const ARRAYS = ["Array", "ReadonlyArray"].map(
  (name) => `interface ${name}<T> {${copyingMethods("T", "T[]")}
    toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];
  }`,
);

const TYPED = Object.entries(TYPED_ARRAYS).flatMap(([item, names]) =>
  names
    .split(" ")
    .map((name) => `interface ${name}Array {${copyingMethods(item, `${name}Array`)} }`),
);

const SETS = ["Set", "ReadonlySet"].map(
  (name) => `interface ${name}<T> {
    union<U>(other: ReadonlySetLike<U>): Set<T | U>;
    intersection<U>(other: ReadonlySetLike<U>): Set<T & U>;
    difference(other: ReadonlySetLike<unknown>): Set<T>;
    symmetricDifference<U>(other: ReadonlySetLike<U>): Set<T | U>;
    isSubsetOf(other: ReadonlySetLike<unknown>): boolean;
    isSupersetOf(other: ReadonlySetLike<unknown>): boolean;
    isDisjointFrom(other: ReadonlySetLike<unknown>): boolean;
  }`,
);

const MAPS = ["Map<K, V>", "WeakMap<K extends object, V>"].map(
  (head) => `interface ${head} {
    getOrInsert(key: K, value: V): V;
    getOrInsertComputed(key: K, compute: (key: K) => V): V;
  }`,
);

const ITERATOR_NAMES = ["ArrayIterator", "MapIterator", "SetIterator", "StringIterator"];

const OTHERS = `
  interface ReadonlySetLike<T> { readonly size: number; has(item: T): boolean; keys(): Iterator<T>; }
  interface ArrayConstructor {
    fromAsync<T>(source: AsyncIterable<T> | Iterable<T> | ArrayLike<T>): Promise<Awaited<T>[]>;
    fromAsync<T, U>(
      source: AsyncIterable<T> | Iterable<T> | ArrayLike<T>,
      convert: (item: Awaited<T>, index: number) => U,
      self?: unknown,
    ): Promise<Awaited<U>[]>;
  }
  interface ObjectConstructor {
    groupBy<K extends PropertyKey, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Partial<Record<K, T[]>>;
  }
  interface MapConstructor {
    groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Map<K, T[]>;
  }
  interface PromiseWithResolvers<T> {
    promise: Promise<T>;
    resolve: (value: T | PromiseLike<T>) => void;
    reject: (reason?: any) => void;
  }
  interface PromiseConstructor {
    withResolvers<T>(): PromiseWithResolvers<T>;
    try<T, A extends unknown[]>(work: (...args: A) => T | PromiseLike<T>, ...args: A): Promise<Awaited<T>>;
  }
  interface String { isWellFormed(): boolean; toWellFormed(): string; }
  interface IteratorHelpers<T> {
    map<U>(convert: (item: T, index: number) => U): BuiltInIterator<U>;
    filter<S extends T>(keep: (item: T, index: number) => item is S): BuiltInIterator<S>;
    filter(keep: (item: T, index: number) => unknown): BuiltInIterator<T>;
    flatMap<U>(expand: (item: T, index: number) => Iterable<U> | Iterator<U>): BuiltInIterator<U>;
    take(count: number): BuiltInIterator<T>;
    drop(count: number): BuiltInIterator<T>;
    toArray(): T[];
    forEach(visit: (item: T, index: number) => void): void;
    some(test: (item: T, index: number) => unknown): boolean;
    every(test: (item: T, index: number) => unknown): boolean;
    find(test: (item: T, index: number) => unknown): T | undefined;
    reduce(fold: (sum: T, item: T, index: number) => T): T;
    reduce<U>(fold: (sum: U, item: T, index: number) => U, initial: U): U;
  }
  interface BuiltInIterator<T> extends IteratorHelpers<T>, Iterator<T> {
    [Symbol.iterator](): BuiltInIterator<T>;
  }
  interface Generator<T, TReturn, TNext> extends IteratorHelpers<T> {}
  declare var Iterator: (abstract new <T>() => BuiltInIterator<T>) & {
    from<T>(source: Iterable<T> | Iterator<T>): BuiltInIterator<T>;
  };`;

const DECLARATIONS = [
  '/// <reference lib="es2023.array" />',
  ...ARRAYS,
  ...TYPED,
  ...SETS,
  ...MAPS,
  OTHERS,
  ...ITERATOR_NAMES.map((name) => `interface ${name}<T> extends BuiltInIterator<T> {}`),
].join("\n");

/** Call it before the converter is made. */
export function declareNewerBuiltIns({ sys }: Compiler): void {
  const { readFile } = sys;
  sys.readFile = (file, encoding) => {
    const [text, name] = [readFile(file, encoding), path.basename(file)];
    if (text === undefined || !/^lib\.es20.*\.d\.ts$/.test(name)) return text;
    if (name === "lib.es2022.d.ts") return `${text}\n${DECLARATIONS}`;
    // Only built-in iterators get the helpers, or a student's own would have to write them all.
    return text.replace(/^interface (?!IterableIterator\b)[^]*?^\}/gm, (declaration) =>
      declaration.replaceAll("): IterableIterator<", "): BuiltInIterator<"),
    );
  };
}
