import type { Code, Site } from "../compile/code";
import type { Group } from "../counters/cells";
import { fixedSlotsOf, kindOf } from "./kinds";
import type { Runtime } from "./runtime";
import type { Snapshot } from "./snapshot";

export type NodeKind =
  | "object"
  | "array"
  | "function"
  | "map"
  | "set"
  | "typed-array"
  | "buffer"
  | "data-view"
  | "date"
  /** A primitive as an object: `Object(1)`. */
  | "wrapper"
  | "box"
  | "frame"
  | "model"
  /** A built-in or a part of the kernel's API. It cannot be changed, so it is not state. */
  | "intrinsic";

/** Carries out a call of a built-in. Returns true to leave the calling function. */
export type Native = (m: Runtime, site: Site, self: unknown, args: unknown[]) => boolean;
export type NativeConstructor = (
  m: Runtime,
  site: Site,
  args: unknown[],
  newTarget: unknown,
) => boolean;

export interface Closure {
  code: Code;
  captures: unknown[];
  /** The object whose prototype `super` means. */
  home: object | undefined;
}

/** Counts steps, across all jobs. It only ever tells "in this step" from "before". */
export const clock = { epoch: 0 };

let made = 0;

/** What the checker keeps for one object of the program. */
export class HeapNode {
  /** Its contents, unless they have changed since they were last captured. */
  snapshot: Snapshot | undefined = undefined;
  /** Private fields and other inner state. It is part of the snapshot. */
  hidden: Map<string, unknown> | undefined = undefined;
  /** What it was born with and keeps, such as a regular expression's pattern. */
  slots: unknown[] | undefined = undefined;
  /** The names of a model's fields, which never change. */
  fields: string[] | undefined = undefined;
  closure: Closure | undefined = undefined;
  call: Native | undefined = undefined;
  construct: NativeConstructor | undefined = undefined;
  /** It may have more than writable, enumerable, string-keyed data: take the slow paths. */
  irregular = false;
  hasAccessors = false;
  /** A call that may have been merged after its step's commit has read it, as its options. */
  wasReadEarly = false;
  /** Says which of its locations hold counters that decide nothing. */
  group: Group | undefined = undefined;
  /**
   * The step in which it was first seen. Each state is hashed before the search goes on from it,
   * and hashing sees every object, so an object first seen in a step was made in that step.
   */
  readonly bornIn: number = clock.epoch;
  savedIn: number = clock.epoch;
  /** For telling footprints apart quickly. It changes no result. */
  readonly bit: number = 1 << (made = (made + 1) % 30);
  // Scratch space for hashing.
  mark = 0;
  index = 0;

  constructor(
    readonly target: object,
    readonly kind: NodeKind,
  ) {}
}

/** A variable that closures share. */
export class Box {
  readonly node: HeapNode = new HeapNode(this, "box");

  constructor(public value: unknown) {}
}

/** The value of a variable before its declaration has run. */
export const UNSET = Symbol("unset");

class Adopts {
  constructor(target: object) {
    return target;
  }
}

/** Adds a private field to someone else's object: faster than a WeakMap, and just as unseen. */
class Stamp extends Adopts {
  readonly #node: HeapNode;

  constructor(node: HeapNode) {
    super(node.target);
    this.#node = node;
  }

  static read(target: object): HeapNode | undefined {
    return #node in target ? target.#node : undefined;
  }
}

const intrinsics = new Map<object, HeapNode>();

/** Marks `root`, and all that can be reached from it, as unchangeable. */
export function markIntrinsic(root: unknown): void {
  const pending = [root];
  for (const value of pending) {
    if (!isObject(value) || intrinsics.has(value)) continue;
    const node = new HeapNode(value, "intrinsic");
    node.irregular = true;
    intrinsics.set(value, node);
    pending.push(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) {
      const { value: held, get, set } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      // A hardened realm keeps some methods behind accessors.
      pending.push(held, get, set, (get as { originalValue?: unknown } | undefined)?.originalValue);
    }
  }
}

export function allIntrinsics(): object[] {
  return [...intrinsics.keys()];
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function nodeOf(target: object): HeapNode {
  return Stamp.read(target) ?? unstamped(target);
}

/** Unlike `nodeOf`, it makes none. */
export function knownNode(target: object): HeapNode | undefined {
  return Stamp.read(target) ?? intrinsics.get(target);
}

function unstamped(target: object): HeapNode {
  if (target instanceof Box) return target.node;
  const intrinsic = intrinsics.get(target);
  if (intrinsic) return intrinsic;
  const kind = kindOf(target);
  return adopt(target, kind, fixedSlotsOf(target, kind));
}

export function adopt(target: object, kind: NodeKind, slots?: unknown[]): HeapNode {
  const node = new HeapNode(target, kind);
  node.slots = slots;
  if (kind === "array") {
    // Only the result of a regular expression's match, and its `indices`, are born with named properties.
    node.irregular = Object.hasOwn(target, "groups");
  } else if (kind === "wrapper") {
    node.irregular = true;
  } else if (kind === "object" && node.slots) {
    node.irregular = true;
    // A real stack would name files of this machine.
    Reflect.deleteProperty(target, "stack");
  }
  new Stamp(node);
  return node;
}

export function hide(node: HeapNode, key: string, value: unknown): void {
  (node.hidden ??= new Map()).set(key, value);
}
