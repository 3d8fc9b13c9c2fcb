import type { Site } from "../../compile/code";
import { BULK_METHODS, lengthOf } from "../bulk";
import { call } from "../calls";
import { dataOf } from "../describe";
import { READ, WRITE } from "../footprints";
import { isObject, markIntrinsic, type Native, nodeOf } from "../heap";
import { lockOf } from "../properties";
import type { Runtime } from "../runtime";
import { accessWhole, library, readDeeply, toObject } from "../values";

export type Builtin = (...args: never[]) => unknown;

/** Notes what a call is about to read and write. */
export type Effect = (m: Runtime, site: Site, self: unknown, args: unknown[]) => void;

/** In a hardened realm the global has extra powers, and this is the one without them. */
export function tamed<T extends { prototype: object }>(type: T): T {
  return type.prototype.constructor as unknown as T;
}

export function implement(builtin: unknown, native: Native): void {
  markIntrinsic(builtin);
  nodeOf(builtin as Builtin).call = native;
}

/** Makes a function that exists only inside the checker. */
export function primitive(native: Native, name = "", length = 0): object {
  const value = (): never => {
    throw new TypeError("This function can be called only by checked code.");
  };
  Object.defineProperties(value, { name: { value: name }, length: { value: length } });
  implement(value, native);
  return value;
}

/** A primitive that is no scheduling point. */
export function immediate(body: (m: Runtime, args: unknown[], site: Site) => unknown): object {
  return primitive((m, site, _self, args) => {
    m.value = body(m, args, site);
    return false;
  });
}

/** Implements the methods that `names` lists, with spaces between them. */
export function implementAll(
  holder: object,
  names: string,
  how: (builtin: Builtin, name: string) => Native,
): void {
  for (const name of names.split(/\s+/)) {
    const builtin = (holder as Record<string, Builtin | undefined>)[name];
    if (builtin) implement(builtin, how(builtin, name));
  }
}

/** It takes its arguments only as values, and looks into none. */
export function pure(builtin: Builtin): Native {
  return (m, _site, self, args) => {
    m.value = Reflect.apply(builtin, self, args);
    return false;
  };
}

/** Array methods work on any object with a `length`. */
function claimedLength(value: unknown): number {
  const length = isObject(value) ? dataOf(value, "length") : 0;
  return typeof length === "number" ? length : 0;
}

function isData(value: unknown): value is object {
  return isObject(value) && nodeOf(value).kind !== "intrinsic";
}

/** One step, with the given effect. With only primitives to work on, it is no scheduling point. */
export function oneStep(
  effect: Effect,
  changes = false,
): (builtin: Builtin, name: string) => Native {
  return (builtin, name) => (m, site, self, args) => {
    const subject = isData(self) ? self : args.find(isData);
    if (subject && m.pausesAt(site)) return true;
    if (BULK_METHODS.has(name)) m.workOn(lengthOf(self) || claimedLength(self));
    if (subject) effect(m, site, self, args);
    m.value = Reflect.apply(builtin, self, args);
    if (subject)
      m.observer?.used(
        site,
        subject,
        subject === self ? name : "",
        args,
        subject === self ? m.value : subject,
        changes,
      );
    return false;
  };
}

/** A built-in that turns its operands into text or numbers. */
export function converting(
  through: "arrays" | "objects",
): (builtin: Builtin, name: string) => Native {
  const step = oneStep((m, site, self, args) => {
    readDeeply(m, site, [self, ...args], through);
    for (const value of [self, ...args]) {
      // A global or sticky regular expression remembers where it got to.
      if (value instanceof RegExp && (value.global || value.sticky))
        accessWhole(m, site, value, WRITE);
    }
  });
  return (builtin, name) => {
    const native = step(builtin, name);
    if (!/replace|^stringify$|^parse$/.test(name)) return native;
    // These would call it behind the checker's back.
    return (m, site, self, args) => {
      if (args.some((arg) => typeof arg === "function" && !nodeOf(arg).closure)) {
        m.refuse(
          `A built-in function as an argument of \`${name}\``,
          `Wrap it in an arrow function.`,
        );
      }
      return native(m, site, self, args);
    };
  };
}

export const readsSelf = oneStep((m, site, self) => {
  if (isObject(self)) accessWhole(m, site, self, READ);
});

export function checkChangeable(self: unknown, lock: number): asserts self is object {
  if (!isObject(self)) throw new TypeError("This method needs an object to work on");
  const node = nodeOf(self);
  if (
    node.kind === "intrinsic" ||
    (/array|object|wrapper/.test(node.kind) && lockOf(node) >= lock)
  ) {
    throw new TypeError("Cannot change an object that is frozen or sealed");
  }
}

/** A built-in that changes its receiver, unless that is locked as far as `lock`. */
export function changing(
  lock: number,
  effect?: Effect,
): (builtin: Builtin, name: string) => Native {
  const step = oneStep(
    effect ?? ((m, site, self) => accessWhole(m, site, self as object, WRITE)),
    true,
  );
  return (builtin, name) => {
    const native = step(builtin, name);
    return (m, site, given, args) => {
      const self = isObject(given) ? given : toObject(given);
      checkChangeable(self, lock);
      return native(m, site, self, args);
    };
  };
}

/** A built-in that calls back, or iterates, is replaced by steppable code from the library. */
export function viaLibrary(name: string, receiver?: (self: unknown) => unknown): Native {
  return (m, site, self, args) =>
    call(m, site, library(m, name), receiver ? receiver(self) : self, args);
}
