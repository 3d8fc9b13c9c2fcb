import type { Site } from "../compile/code";
import { call, push } from "./calls";
import { BENIGN, WHOLE, WRITE } from "./footprints";
import type { Frame } from "./frame";
import { adopt, hide, isObject, type Native, nodeOf } from "./heap";
import type { Runtime } from "./runtime";

/** The suspended frame, or "running" or "done". */
const STATE = "generator";
const INSIDE = "async generator";

const prototypeOf = Object.getPrototypeOf as (value: unknown) => Record<PropertyKey, object>;

/** Each kind of iterator is a generator with the real one's prototype, whose methods `resume` it. */
export const ITERATORS = {
  generator: prototypeOf(function* () {}).prototype,
  array: prototypeOf([].values()),
  map: prototypeOf(new Map().values()),
  set: prototypeOf(new Set().values()),
  string: prototypeOf(""[Symbol.iterator]()),
  matches: prototypeOf("".matchAll(/./g)),
};
export const ASYNC_GENERATOR: object = prototypeOf(async function* () {}).prototype;

/** By the name of the library's generator function. */
function builtInPrototype(name: string, self: unknown): object {
  switch (name) {
    case "keys":
    case "values":
    case "entries":
      return ITERATORS.array;
    case "entryKeys":
    case "entryValues":
    case "entryPairs":
      return nodeOf(self as object).kind === "map" ? ITERATORS.map : ITERATORS.set;
    case "characters":
      return ITERATORS.string;
    case "matches":
      return ITERATORS.matches;
    default:
      return ITERATORS.generator;
  }
}

export function newGenerator(m: Runtime): object {
  const { author, name } = m.frame.code;
  const prototype = author === "library" ? builtInPrototype(name, m.self) : ITERATORS.generator;
  return adopt(Object.create(prototype) as object, "object").target;
}

export function newAsyncGenerator(inside: object): object {
  const node = adopt(Object.create(ASYNC_GENERATOR) as object, "object");
  hide(node, INSIDE, inside);
  return node.target;
}

export function insideOf(generator: unknown): unknown {
  const inside = isObject(generator) && nodeOf(generator).hidden?.get(INSIDE);
  if (!inside) throw new TypeError("This method needs an async generator to work on");
  return inside;
}

function setState(m: Runtime, generator: object, state: unknown): void {
  const node = nodeOf(generator);
  m.journal.touch(node);
  hide(node, STATE, state);
}

/** Puts the top frame into the generator, and gives `result` to its caller. */
export function suspend(m: Runtime, generator: object, result: unknown): true {
  const { frame } = m;
  frame.pc++;
  setState(m, generator, frame.copy(undefined, frame.site));
  m.frame = (frame.parent as Frame).writable();
  m.value = result;
  return true;
}

export function startAsync(m: Runtime, site: Site, generator: object, driver: unknown): true {
  suspend(m, generator, undefined);
  // The caller is past its call, and is about to make another in its place.
  m.frame.pc--;
  call(m, site, driver, undefined, [generator]);
  return true;
}

export function finishGenerator(m: Runtime, generator: object, value?: unknown): object {
  setState(m, generator, "done");
  return { value, done: true };
}

export function resume(how: Runtime["resumption"], prototype: object): Native {
  return (m, site, self, [value]) => {
    const state = isObject(self) ? nodeOf(self).hidden?.get(STATE) : undefined;
    if (state === undefined || !Object.prototype.isPrototypeOf.call(prototype, self as object))
      throw new TypeError(`${how} was called on something other than its own kind of iterator`);
    if (m.pausesAt(site)) return true;
    m.access(site, nodeOf(self as object), WHOLE, WRITE | BENIGN);
    if (state === "running") throw new TypeError("Generator is already running");
    if (state === "done") {
      if (how === "throw") throw value;
      m.value = { value: how === "return" ? value : undefined, done: true };
      return false;
    }
    setState(m, self as object, "running");
    push(m, (state as Frame).copy(m.frame, site));
    m.value = value;
    m.resumption = how;
    return true;
  };
}
