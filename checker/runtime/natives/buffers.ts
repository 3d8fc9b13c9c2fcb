import { BENIGN, READ, WHOLE, WRITE } from "../footprints";
import { hide, isObject, type Native, type NativeConstructor, nodeOf } from "../heap";
import { refuseResizable } from "../newer-built-ins";
import { ALIASED } from "../properties";
import { implementAll, oneStep, pure, readsSelf, tamed } from "./define";

export const TamedArrayBuffer = tamed(ArrayBuffer);

const SIZES = {
  Int8: 1,
  Uint8: 1,
  Int16: 2,
  Uint16: 2,
  Int32: 4,
  Uint32: 4,
  Float32: 4,
  Float64: 8,
  BigInt64: 8,
  BigUint64: 8,
};

export function installBuffers(): void {
  nodeOf(TamedArrayBuffer).construct = (m, _site, args, newTarget) => {
    if (isObject(args[1]) && "maxByteLength" in args[1]) refuseResizable();
    m.value = Reflect.construct(TamedArrayBuffer, args, newTarget as ArrayBufferConstructor);
    return false;
  };
  implementAll(TamedArrayBuffer, "isView", pure);
  implementAll(TamedArrayBuffer.prototype, "slice", readsSelf);
  nodeOf(DataView).construct = constructsView(DataView);
  for (const [type, size] of Object.entries(SIZES)) {
    implementAll(DataView.prototype, `get${type}`, usesBytes(size, READ));
    implementAll(DataView.prototype, `set${type}`, usesBytes(size, WRITE));
  }
}

export function isBuffer(value: unknown): value is ArrayBuffer {
  return isObject(value) && nodeOf(value).kind === "buffer";
}

/**
 * From a buffer's second view on, elements may overlap in part, so each byte is a location. The
 * change conflicts with every other use of the buffer, so none that is concurrent is missed.
 */
export function constructsView(type: object): NativeConstructor {
  return (m, site, args, newTarget) => {
    const node = isBuffer(args[0]) ? nodeOf(args[0]) : undefined;
    if (node && !node.hidden?.has(ALIASED)) {
      if (m.pausesAt(site)) return true;
      m.access(site, node, WHOLE, WRITE | BENIGN);
      hide(node, ALIASED, true);
    }
    m.value = Reflect.construct(type as ObjectConstructor, args, newTarget as ObjectConstructor);
    return false;
  };
}

function usesBytes(size: number, mode: number): (builtin: () => unknown, name: string) => Native {
  return oneStep((m, site, self, [at]) => {
    if (!isObject(self) || nodeOf(self).kind !== "data-view") return;
    const { buffer, byteOffset } = self as DataView;
    // Only the built-in may turn an object into a number.
    if (isObject(at)) return m.access(site, nodeOf(buffer), WHOLE, mode);
    const first = byteOffset + Math.max(0, Math.trunc(Number(at)) || 0);
    for (let byte = first; byte - first < size && byte < buffer.byteLength; byte++)
      m.access(site, nodeOf(buffer), byte, mode);
  }, mode === WRITE);
}
