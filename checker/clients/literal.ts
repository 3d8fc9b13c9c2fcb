// Plain data as text. Two values are the same to a model when their literals are.
import { isObject } from "../runtime/heap";

const DEEPEST = 12;

function own(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** TypeScript for a value. It runs none of an answer's code, such as a getter or `toJSON`. */
export function literal(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "function") return "a function";
  if (depth > DEEPEST) return "…";
  const inner = (key: PropertyKey): string => literal(own(value, key), depth + 1);
  if (Array.isArray(value)) {
    const items = Array.from({ length: Math.min(value.length, 100_000) }, (_, at) => inner(at));
    return `[${items.join(", ")}]`;
  }
  const fields = Object.keys(value).map(
    (key) => `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)}: ${inner(key)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** A copy that an answer may change. Whatever is not plain data becomes its text. */
export function copyOf<T>(value: T, depth = 0): T {
  if (!isObject(value)) return value;
  if (typeof value === "function" || depth > DEEPEST) return literal(value, depth) as T;
  const keys = Object.keys(value);
  if (keys.length === 0) return (Array.isArray(value) ? [] : {}) as T;
  const entries = keys.map((key) => [key, copyOf(own(value, key), depth + 1)]);
  return (
    Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  ) as T;
}

const BEYOND_JSON: unknown[] = [undefined, NaN, Infinity, -Infinity, -0];

/** JSON that also holds the values that JSON lacks, each as `{ "": index }`. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) => {
    const index = BEYOND_JSON.findIndex((other) => Object.is(other, item));
    return index < 0 ? item : { "": index };
  });
}

export function fromJson(text: string): unknown {
  const revived = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (Array.isArray(value)) return value.map(revived);
    if ("" in value) return BEYOND_JSON[value[""] as number];
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revived(item)]));
  };
  return revived(JSON.parse(text));
}

export function distinct<T>(values: T[]): T[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(literal(value)).size);
}
