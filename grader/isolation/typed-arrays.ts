// A typed array's bytes lie outside the heap and its cap, so every way to make one is watched.
import { lengthOf, running } from "../../checker/runtime/bulk";
import { refuseResizable } from "../../checker/runtime/newer-built-ins";
import { noteAllocation } from "./memory";

type TypedArrayType = new (...args: unknown[]) => ArrayBufferView;
type Copier = (...args: unknown[]) => ArrayBufferView;

const TYPES = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
] as TypedArrayType[];

/** These can make their result without asking its constructor. */
const COPIERS = ["filter", "map", "slice", "toReversed", "toSorted", "with"];

/**
 * An answer is given each prototype's `constructor`, which is guarded. The checker's own tables
 * use the global, which is not.
 */
export function guardTypedArrays(): void {
  for (const type of TYPES) {
    Object.defineProperty(type.prototype, "constructor", { value: guarded(type) });
  }
  const shared = Object.getPrototypeOf(Int8Array.prototype) as Record<string, Copier>;
  for (const name of COPIERS) {
    shared[name] = new Proxy(shared[name], {
      apply: (copy, self, args) => noted(Reflect.apply(copy, self, args)),
    });
  }
  guardBuffers();
}

function guardBuffers(): void {
  const { prototype } = ArrayBuffer;
  const guard: ArrayBufferConstructor = new Proxy(ArrayBuffer, {
    construct(type, [given, options]: [number, { maxByteLength?: number }?], newTarget) {
      const length = +given;
      if (options?.maxByteLength !== undefined) refuseResizable();
      running.answer?.workOn(length);
      return notedBuffer(Reflect.construct(type, [length], newTarget === guard ? type : newTarget));
    },
  });
  Object.defineProperty(prototype, "constructor", { value: guard });
  prototype.slice = new Proxy(prototype.slice, {
    apply: (copy, self, args) => notedBuffer(Reflect.apply(copy, self, args)),
  });
  // No version of Node that racelab knows has these.
  for (const key of ["sliceToImmutable", "transferToImmutable"])
    Reflect.deleteProperty(prototype, key);
}

function notedBuffer(buffer: ArrayBuffer): ArrayBuffer {
  noteAllocation(Reflect.get(ArrayBuffer.prototype, "byteLength", buffer));
  return buffer;
}

function guarded(type: TypedArrayType): TypedArrayType {
  const guard: TypedArrayType = new Proxy(type, {
    construct(_type, [source, ...rest]: unknown[], newTarget) {
      const settled = settle(source);
      running.answer?.workOn(typeof settled === "number" ? settled : lengthOf(settled));
      const target = newTarget === guard ? type : newTarget;
      return noted(Reflect.construct(type, [settled, ...rest], target));
    },
  });
  return guard;
}

/** A length, or something whose length cannot change between our look and the constructor's. */
function settle(source: unknown): unknown {
  if (Object(source) !== source) return +(source as number);
  if (Array.isArray(source) || ArrayBuffer.isView(source) || isBuffer(source)) return source;
  if (Symbol.iterator in (source as object)) return [...(source as Iterable<unknown>)];
  const length = Number((source as ArrayLike<unknown>).length);
  running.answer?.workOn(length);
  return Array.from({ length }, (_, index) => (source as ArrayLike<unknown>)[index]);
}

function isBuffer(value: unknown): boolean {
  try {
    return Reflect.get(ArrayBuffer.prototype, "byteLength", value) >= 0;
  } catch {
    return false;
  }
}

function noted(array: ArrayBufferView): ArrayBufferView {
  noteAllocation(lengthOf(array));
  return array;
}
