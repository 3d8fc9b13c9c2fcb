// Results and errors that are not plain data. A client names them, and a monitor makes them.
import { KernelError } from "racelab";

const ODD = new Map<unknown, { code: string; make(): unknown }>([
  ["a thenable", { code: "{ then() {} }", make: () => ({ then(): void {} }) }],
  ["a function", { code: "() => {}", make: () => (): void => {} }],
  ["an Error", { code: 'new Error("odd")', make: () => new Error("odd") }],
  ["a TypeError", { code: "new TypeError()", make: () => new TypeError() }],
  ["a RangeError", { code: "new RangeError()", make: () => new RangeError() }],
  [
    "a KernelError",
    { code: 'new KernelError("EPERM", "odd")', make: () => new KernelError("EPERM", "odd") },
  ],
  // Neither of these can be put into a template.
  ["a bare object", { code: "Object.create(null)", make: (): unknown => Object.create(null) }],
  ["a symbol", { code: "Symbol()", make: () => Symbol() }],
]);

export const ODD_OBJECTS = [...ODD.keys()];
/** Resolving a promise with a thenable would wait for it. */
export const ODD_BUT_SETTLED = ODD_OBJECTS.filter((name) => name !== "a thenable");

/** What `value` names, or else `value` itself. */
export function made(value: unknown): unknown {
  return ODD.get(value)?.make() ?? value;
}

export function oddCode(value: unknown): string | undefined {
  return ODD.get(value)?.code;
}
