type Fields = Record<PropertyKey, unknown>;
type Callable = (...args: unknown[]) => unknown;

export function iteratorOf(
  iterable: Iterable<unknown> | undefined,
  text: string,
): Iterator<unknown> {
  const method = iterable?.[Symbol.iterator];
  if (typeof method !== "function") throw new TypeError(`${text} is not iterable`);
  return $object(method.call(iterable)) as Iterator<unknown>;
}

export function collect(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  let count = 0;
  for (const item of iterable) $define(items, count++, item);
  return items;
}

/** One step of `yield*`. */
export function forward(
  inner: Iterator<unknown>,
  how: "next" | "throw" | "return",
  value: unknown,
): unknown {
  const method = inner[how];
  if (method !== undefined && method !== null) return method.call(inner, value);
  if (how === "return") return { value, done: true };
  inner.return?.();
  throw new TypeError("The iterator does not provide a 'throw' method");
}

/** The keys of `for … in`. */
export function* enumerate(source: unknown): Generator<string> {
  const names = new Set<string>();
  const isObject = typeof source === "object" || typeof source === "function";
  for (
    let holder = source;
    holder !== null && holder !== undefined;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const name of Object.keys(holder as object)) names.add(name);
  }
  for (const name of [...names]) if (!isObject || name in (source as object)) yield name;
}

export function copyProperties(
  target: object,
  source: Fields | null | undefined,
  except: unknown[],
): object {
  if (source === null || source === undefined) return target;
  const skipped = except.map((name) => (typeof name === "symbol" ? name : String(name)));
  for (const name of [...Object.keys(source), ...Object.getOwnPropertySymbols(source)]) {
    const isCopied =
      !skipped.includes(name) && Object.prototype.propertyIsEnumerable.call(source, name);
    if (isCopied) $define(target, name, source[name]);
  }
  return target;
}

export function assign(given: unknown, ...sources: (Fields | null | undefined)[]): object {
  const target = Object(given ?? $object(given)) as Fields;
  for (const source of sources) {
    if (source === null || source === undefined) continue;
    for (const name of [...Object.keys(source), ...Object.getOwnPropertySymbols(source)]) {
      if (Object.prototype.propertyIsEnumerable.call(source, name)) target[name] = source[name];
    }
  }
  return target;
}

export function objectValues(source: Fields): unknown[] {
  return Object.keys(source).map((name) => source[name]);
}

export function objectEntries(source: Fields): unknown[] {
  return Object.keys(source).map((name) => [name, source[name]]);
}

export function fromEntries(pairs: Iterable<unknown[]>): object {
  const result = {};
  for (const pair of pairs) $define(result, ($object(pair) as unknown[])[0], pair[1]);
  return result;
}

export function defineProperties(
  target: object,
  given: Record<PropertyKey, PropertyDescriptor>,
): object {
  $object(target);
  const descriptors = copyProperties({}, given ?? $object(given), []) as typeof given;
  for (const name of Reflect.ownKeys(descriptors))
    Object.defineProperty(target, name, descriptors[name]);
  return target;
}

export function descriptorsOf(source: object): object {
  const result = {};
  for (const name of Reflect.ownKeys(Object(source ?? $object(source)) as object))
    $define(result, name, Object.getOwnPropertyDescriptor(source, name));
  return result;
}

export function apply(this: Callable, self: unknown, args?: ArrayLike<unknown>): unknown {
  return $call(this, self, Array.from($object(args ?? []) as []));
}

export function reflectApply(callee: unknown, self: unknown, args: unknown): unknown {
  return $call(callee, self, Array.from($object(args) as []));
}

export function reflectConstruct(type: unknown, args: unknown, newTarget = type): unknown {
  if (!$isConstructor(newTarget)) throw new TypeError("The new target is not a constructor");
  return $construct(type, Array.from($object(args) as []), newTarget);
}

export function bind(this: Callable, self: unknown, ...first: unknown[]): Callable {
  const target = $callable(this);
  if (!$isConstructor(target))
    return $bound((...rest) => $call(target, self, [...first, ...rest]), target, first);
  const constructible = function bound(...rest: unknown[]): unknown {
    const given: unknown = new.target;
    if (!given) return $call(target, self, [...first, ...rest]);
    return $construct(target, [...first, ...rest], given === bound ? target : given);
  };
  return $bound(constructible, target, first);
}

export function constructFromIterable(
  type: unknown,
  source: Iterable<unknown>,
  newTarget: unknown,
): unknown {
  return $construct(
    type,
    [type === Map ? Array.from(source, $entry) : Array.from(source)],
    newTarget,
  );
}

export function aggregateError(
  newTarget: unknown,
  errors: Iterable<unknown>,
  ...rest: unknown[]
): unknown {
  return $construct(AggregateError, [collect(errors), ...rest], newTarget);
}

export function forEachEntry(this: Map<unknown, unknown>, visit: Callable, self?: unknown): void {
  $callable(visit);
  const seen = new Set<object>();
  for (let entry; (entry = $nextEntry(this, seen));) visit.call(self, entry[1], entry[0], this);
}

export function* entryPairs(this: unknown): Generator {
  const seen = new Set<object>();
  for (let entry; (entry = $nextEntry(this, seen));) yield entry;
}

export function* entryKeys(this: unknown): Generator {
  const seen = new Set<object>();
  for (let entry; (entry = $nextEntry(this, seen));) yield entry[0];
}

export function* entryValues(this: unknown): Generator {
  const seen = new Set<object>();
  for (let entry; (entry = $nextEntry(this, seen));) yield entry[1];
}

export function* characters(this: string): Generator<string> {
  for (const character of [...`${this}`]) yield character;
}

export function matchAll(this: string, pattern: RegExp): Generator<RegExpExecArray> {
  const copy = new RegExp(pattern, pattern instanceof RegExp ? pattern.flags : "g");
  if (!copy.global) throw new TypeError("matchAll must be called with a global RegExp");
  return matches(this, copy);
}

export function* matches(text: string, copy: RegExp): Generator<RegExpExecArray> {
  for (let match; (match = copy.exec(text));) {
    if (match[0] === "") copy.lastIndex++;
    yield match;
  }
}

export function today(type: DateConstructor, newTarget: unknown): unknown {
  return $construct(type, [Date.now()], newTarget);
}

/** `structuredClone`. */
export function clone(root: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  const copy = (value: unknown): unknown => {
    if (typeof value === "function" || typeof value === "symbol")
      throw Object.assign(new Error("It could not be cloned."), { name: "DataCloneError" });
    if (typeof value !== "object" || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (value instanceof Date) return new Date(value.getTime());
    if (value instanceof RegExp) return new RegExp(value);
    if (value instanceof ArrayBuffer) return value.slice(0);
    if (value instanceof DataView)
      return new DataView(copy(value.buffer) as ArrayBuffer, value.byteOffset, value.byteLength);
    if (value instanceof Error) {
      const types = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
      const error = new (types.find(({ name }) => name === value.name) ?? Error)(value.message);
      copies.set(value, error);
      if (Object.hasOwn(value, "cause"))
        Object.defineProperty(error, "cause", {
          value: copy(value.cause),
          writable: true,
          configurable: true,
        });
      return error;
    }
    if ("BYTES_PER_ELEMENT" in value) return (value as Uint8Array).slice();
    const result =
      value instanceof Map
        ? new Map()
        : value instanceof Set
          ? new Set()
          : Array.isArray(value)
            ? new Array(value.length)
            : {};
    copies.set(value, result);
    if (result instanceof Map)
      for (const [key, item] of value as Map<unknown, unknown>) result.set(copy(key), copy(item));
    else if (result instanceof Set)
      for (const item of value as Set<unknown>) result.add(copy(item));
    else
      for (const name of Object.keys(value)) $define(result, name, copy((value as Fields)[name]));
    return result;
  };
  return copy(root);
}

/** The main thread: runs each file, and then the scenario or `main`. */
export function boot(): unknown {
  const { files, entry, start } = $plan();
  const loaded: Record<string, Fields> = {};
  for (const { name, load } of files) $define(loaded, name, load(loaded));
  $boot();
  const answer = loaded[""][entry];
  if (!start) return $call(answer, undefined, []);
  return $call(loaded[start.file][start.run], undefined, [answer, ...start.args]);
}
