// Gives every version of Node the same built-ins, so that no mark depends on which one runs.
import { DO_WITHOUT, NO_EVENTS } from "../compile/absent-names";
import { running } from "./bulk";
import { standInForFunctionText } from "./function-text";
import * as helpers from "./library/iterator-helpers";
import * as newer from "./library/newer";

type Callable = (...args: never[]) => unknown;

/** A method, with the name of the library's function that stands for it. */
export type NewerMethod = [holder: object, name: string, inLibrary: string, length: number];

const WRITTEN: Record<string, Callable> = { ...newer, ...helpers };
const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

function words(text: string): string[] {
  return text.split(/\s+/);
}

export function iteratorClass(): Callable {
  return Reflect.get(globalThis, "Iterator") as Callable;
}

export function newerMethods(): NewerMethod[] {
  const setMethods = `union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom`;
  const iteratorMethods = "map filter flatMap take drop toArray forEach some every find reduce";
  return [
    [Array, "fromAsync", "fromAsync", 1],
    [Object, "groupBy", "objectGroupBy", 2],
    [Map, "groupBy", "mapGroupBy", 2],
    [iteratorClass(), "from", "iteratorFrom", 1],
    ...[Map, WeakMap].flatMap(({ prototype }) =>
      words("getOrInsert getOrInsertComputed").map((name): NewerMethod => [
        prototype,
        name,
        name,
        2,
      ]),
    ),
    ...words(setMethods).map((name): NewerMethod => [Set.prototype, name, name, 1]),
    ...words(iteratorMethods).map((name): NewerMethod => [
      ITERATOR_PROTOTYPE,
      name,
      `iterator${name[0].toUpperCase()}${name.slice(1)}`,
      name === "toArray" ? 0 : 1,
    ]),
  ];
}

/** Using one sends the answer to review. `ses` removes any that are newer still. */
function tooNew(): [object, string][] {
  return [
    [ArrayBuffer.prototype, "resize transfer transferToFixedLength"],
    [DataView.prototype, "getFloat16 setFloat16"],
    [Error.prototype.constructor, "isError"],
    [iteratorClass(), "concat zip zipKeyed"],
    [JSON, "isRawJSON rawJSON"],
    [Math, "f16round sumPrecise"],
    [RegExp.prototype.constructor, "escape"],
    [Uint8Array, "fromBase64 fromHex"],
    [Uint8Array.prototype, "setFromBase64 setFromHex toBase64 toHex"],
  ];
}

function define(holder: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

/** Like a real one, the method is no constructor, and has no `prototype` to leave things in. */
function defineMethod(holder: object, name: string, length: number, body: Callable): void {
  const { [name]: method } = {
    [name](...args: unknown[]): unknown {
      return Reflect.apply(body, this, args);
    },
  };
  define(holder, name, Object.defineProperty(method, "length", { value: length }));
}

function defineIteratorClass(): void {
  function Iterator(): void {
    if (!new.target || new.target === Iterator)
      throw new TypeError("Iterator is an abstract class");
  }
  Object.defineProperty(Iterator, "prototype", { value: ITERATOR_PROTOTYPE, writable: false });
  define(globalThis, "Iterator", Iterator);
  // Accessors, as the standard has them, so that a frozen prototype stops no assignment.
  for (const [name, value] of [
    ["constructor", Iterator],
    [Symbol.toStringTag, "Iterator"],
  ] as const) {
    Object.defineProperty(ITERATOR_PROTOTYPE, name, {
      get: Object.assign(() => value, { originalValue: value }),
      set(this: object, own: unknown) {
        Object.defineProperty(this, name, {
          value: own,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
      configurable: true,
    });
  }
}

/** For a notebook: adds what this Node lacks, and leaves the rest. */
export function addMissingBuiltIns(): void {
  if (!iteratorClass()) defineIteratorClass();
  const ofPromise: NewerMethod[] = [
    [Promise, "withResolvers", "withResolvers", 0],
    [Promise, "try", "promiseTry", 1],
  ];
  for (const [holder, name, inLibrary, length] of [...newerMethods(), ...ofPromise]) {
    if (!Object.hasOwn(holder, name)) defineMethod(holder, name, length, WRITTEN[inLibrary]);
  }
}

let isLevel = false;

/** For checked code: replaces Node's own. A sandbox calls it before it freezes the built-ins. */
export function levelBuiltIns(): void {
  if (isLevel) return;
  isLevel = true;
  defineIteratorClass();
  Reflect.deleteProperty(ITERATOR_PROTOTYPE, Symbol.dispose);
  for (const [holder, name, inLibrary, length] of newerMethods())
    defineMethod(holder, name, length, WRITTEN[inLibrary]);
  // A concurrent check compiles it, so only a sequential one gets here.
  defineMethod(Array, "fromAsync", 1, refusing("fromAsync", NO_EVENTS));
  for (const [holder, names] of tooNew()) unsupportedMethods(names, holder);
  // A real stack would name files of this machine.
  define(Error.prototype, "stack", "");
  defineMethod(Function.prototype, "toString", 0, standInForFunctionText());
}

/** Adds methods that send the answer to review if they are called. */
export function unsupportedMethods(names: string, holder: object = {}): object {
  for (const name of words(names)) defineMethod(holder, name, 1, refusing(name, DO_WITHOUT));
  return holder;
}

function refusing(name: string, advice: string): () => never {
  return () => refuseNatively(`The built-in \`${name}\``, advice);
}

export function refuseResizable(): never {
  refuseNatively("A resizable `ArrayBuffer`", "Make a larger one, and copy the bytes.");
}

function refuseNatively(feature: string, advice: string): never {
  running.answer?.refuse(feature, advice);
  throw new TypeError(`${feature} is not supported.`);
}
