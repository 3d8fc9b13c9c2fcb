import { modelOf } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import { dataOf, describeThrown, shorten } from "../runtime/describe";
import { isObject, nodeOf } from "../runtime/heap";

const MOST_ITEMS = 6;
const LONGEST = 60;

export function typeName(object: object): string {
  const type = dataOf(object, "constructor");
  const name = isObject(type) ? dataOf(type, "name") : undefined;
  return typeof name === "string" && name ? name : "Object";
}

/** A value as a student would write it. It runs none of the program's code. */
export function show(value: unknown, nameOf: (object: object) => string | undefined): string {
  const inner = (item: unknown, depth: number): string => {
    if (typeof item === "string") return JSON.stringify(shorten(item, LONGEST));
    if (typeof item === "bigint") return `${item}n`;
    if (!isObject(item)) return Object.is(item, -0) ? "-0" : String(item);
    const node = nodeOf(item);
    if (typeof item === "function") return node.closure?.code.name || "a function";
    if (node.kind === "model") return "{…}";
    const name = nameOf(item);
    if (name) return name;
    const model = modelOf(item);
    if (model instanceof AtomicModel && depth < 2)
      return `Atomic(${inner(model.value, depth + 1)})`;
    if (model) return `a ${typeName(item).replace("Handle", "")}`;
    if (item instanceof Error) return describeThrown(item);
    if (depth > 1) return node.kind === "array" ? "[…]" : "{…}";
    const list = (items: Iterable<unknown>, write: (item: never) => string): string => {
      const parts: string[] = [];
      for (const each of items)
        if (parts.push(parts.length < MOST_ITEMS ? write(each as never) : "…") > MOST_ITEMS) break;
      return parts.join(", ");
    };
    const deeper = (each: unknown): string => inner(each, depth + 1);
    if (/array/.test(node.kind)) return `[${list(Array.prototype.values.call(item), deeper)}]`;
    if (node.kind === "set") return `Set {${list(Set.prototype.values.call(item), deeper)}}`;
    if (node.kind === "map") {
      return `Map {${list(Map.prototype.entries.call(item), ([k, v]: unknown[]) => `${deeper(k)} → ${deeper(v)}`)}}`;
    }
    const type = typeName(item);
    const fields = list(Object.keys(item), (key: string) => `${key}: ${deeper(dataOf(item, key))}`);
    return `${type === "Object" ? "" : `${type} `}{${fields}}`;
  };
  return shorten(inner(value, 0), LONGEST);
}
