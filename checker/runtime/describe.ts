import { isObject } from "./heap";

const LONGEST = 300;

export function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** A data property, found without running any of the program's code. */
export function dataOf(object: object, key: PropertyKey): unknown {
  for (let holder: unknown = object; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    // A hardened realm keeps some built-in values behind accessors.
    if (descriptor)
      return descriptor.value ?? (descriptor.get as { originalValue?: unknown })?.originalValue;
  }
  return undefined;
}

/** Such as a Map's `size`. */
export function hasOnlyGetter(object: object, key: PropertyKey): boolean {
  if (!(key in object)) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor) return hasOnlyGetter(Object.getPrototypeOf(object) as object, key);
  return descriptor.get !== undefined && descriptor.set === undefined;
}

export function describeThrown(thrown: unknown): string {
  if (!isObject(thrown)) return `value: ${shorten(String(thrown), LONGEST)}`;
  const [name, code, message] = ["name", "code", "message"].map((key) => {
    const value = dataOf(thrown, key);
    return typeof value === "string" ? value : "";
  });
  return shorten(`${name || "object"}${code && ` (${code})`}${message && `: ${message}`}`, LONGEST);
}
