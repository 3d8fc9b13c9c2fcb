// Tells what an object is by its internal slots. A snapshot has to hold all of them, so an object
// with slots that are not listed here is refused: two that differ would pass for one state.
import { types } from "node:util";
import { Model, modelOf } from "../../kernel/model";
import { Unsupported } from "../compile/errors";
import { knownNode, type NodeKind } from "./heap";

const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
const TYPED_ARRAY_PROTOTYPE = Object.getPrototypeOf(Uint8Array.prototype) as object;

const BRANDS: [NodeKind, (target: object) => boolean][] = [
  ["object", types.isNativeError],
  ["map", types.isMap],
  ["set", types.isSet],
  ["typed-array", types.isTypedArray],
  ["object", types.isRegExp],
  ["date", types.isDate],
  [
    "buffer",
    (target) =>
      types.isArrayBuffer(target) && !Reflect.get(ArrayBuffer.prototype, "resizable", target),
  ],
  ["data-view", types.isDataView],
  ["wrapper", types.isBoxedPrimitive],
];

/** For an object that the checker did not make itself, as it makes every function of the program. */
export function kindOf(target: object): NodeKind {
  if (typeof target === "function" || types.isProxy(target)) throw unknown(target);
  if (Array.isArray(target)) return "array";
  if (Object.getPrototypeOf(target) === Object.prototype || modelOf(target)) return "object";
  if (target instanceof Model) return "model";
  for (const [kind, hasBrand] of BRANDS) if (hasBrand(target)) return kind;
  if (isOrdinary(target)) return "object";
  throw unknown(target);
}

/** The slots that never change, and that `itemsOf` in `snapshot.ts` does not read. */
export function fixedSlotsOf(target: object, kind: NodeKind): unknown[] | undefined {
  if (kind === "typed-array")
    return [Reflect.get(TYPED_ARRAY_PROTOTYPE, Symbol.toStringTag, target)];
  if (kind !== "object" || Object.getPrototypeOf(target) === Object.prototype) return undefined;
  if (types.isNativeError(target)) return ["error"];
  if (!types.isRegExp(target)) return undefined;
  // A subclass may have getters of its own.
  const slot = (name: string): unknown => Reflect.get(RegExp.prototype, name, target);
  return "source hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky"
    .split(" ")
    .map(slot);
}

/** A class's prototype, or an object that inherits from nothing built in that has slots. */
function isOrdinary(target: object): boolean {
  if (isProgramsOwn(target)) return true;
  let prototype = Object.getPrototypeOf(target) as object | null;
  while (prototype && isProgramsOwn(prototype))
    prototype = Object.getPrototypeOf(prototype) as object | null;
  return [null, Object.prototype, ITERATOR_PROTOTYPE].includes(prototype);
}

function isProgramsOwn(object: object): boolean {
  const node = knownNode(object);
  if (node) return node.kind !== "intrinsic";
  const type: unknown = Object.getOwnPropertyDescriptor(object, "constructor")?.value;
  return typeof type === "function" && knownNode(type)?.closure !== undefined;
}

function unknown(target: object): Unsupported {
  const tag = types.isProxy(target) ? "Proxy" : Object.prototype.toString.call(target).slice(8, -1);
  return new Unsupported(
    `A built-in value of the kind \`${tag}\``,
    "The checker cannot see inside it. Use plain objects, arrays, Map or Set.",
    undefined,
  );
}
