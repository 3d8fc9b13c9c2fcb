import type { Site } from "../compile/code";
import { call, push } from "./calls";
import { BENIGN, WHOLE, WRITE } from "./footprints";
import type { Frame } from "./frame";
import { hide, isObject, markIntrinsic, type Native, nodeOf } from "./heap";
import type { Runtime } from "./runtime";
import { eventLoop } from "./values";

/** The suspended frame, or "running" or "done". */
const STATE = "generator";

function viaChecker(): never {
  throw new TypeError("This iterator can be used only by checked code.");
}

const generatorPrototype = Object.defineProperties(
  {},
  Object.fromEntries(
    ["next", "return", "throw", Symbol.iterator].map((key) => [key, { value: () => viaChecker() }]),
  ),
) as Record<PropertyKey, object>;

export function installGenerators(): void {
  markIntrinsic(generatorPrototype);
  for (const how of ["next", "return", "throw"] as const)
    nodeOf(generatorPrototype[how]).call = resume(how);
  nodeOf(generatorPrototype[Symbol.iterator]).call = (m, _site, self) => ((m.value = self), false);
}

export function newGenerator(): object {
  return Object.create(generatorPrototype) as object;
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

export function startAsync(m: Runtime, site: Site, generator: object): true {
  suspend(m, generator, undefined);
  // The caller is past its call, and is about to make another in its place.
  m.frame.pc--;
  call(m, site, eventLoop(m, "drive"), undefined, [generator]);
  return true;
}

export function finishGenerator(m: Runtime, generator: object, value?: unknown): object {
  setState(m, generator, "done");
  return { value, done: true };
}

function resume(how: Runtime["resumption"]): Native {
  return (m, site, self, [value]) => {
    const state = isObject(self) ? nodeOf(self).hidden?.get(STATE) : undefined;
    if (state === undefined)
      throw new TypeError(`${how} was called on something that is not a generator`);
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
