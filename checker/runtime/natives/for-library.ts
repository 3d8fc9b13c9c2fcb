import { passTime } from "../../../kernel/adversarial";
import * as kernelApi from "../../../kernel/api";
import { set } from "../../../kernel/model";
import { boot } from "../../../kernel/objects/boot";
import type { ViolationKind } from "../../verdict";
import { isTypedArray, MOST_AT_ONCE, toLength } from "../bulk";
import { call, construct } from "../calls";
import { isConstructor } from "../classes";
import { dataOf, describeThrown } from "../describe";
import { insideOf, newAsyncGenerator } from "../generators";
import { hide, isObject, markIntrinsic, nodeOf } from "../heap";
import { kernelCall } from "../kernel-calls";
import { defineFresh, key, materialise } from "../properties";
import { nextEntry } from "./collections";
import { immediate, implement, implementAll, primitive, pure, viaLibrary } from "./define";

type Names = Record<string, unknown>;

const LOOP = "event loop";

/** `library/primitives.d.ts` says what each does. */
export function primitives(): Names {
  return {
    ...checks(),
    ...forAsyncCode(),
    $nextEntry: nextEntry(),
    $call: primitive((m, site, _self, [callee, self, args]) =>
      call(m, site, callee, self, (args as unknown[]).slice()),
    ),
    $construct: primitive((m, site, _self, [type, args, target]) =>
      construct(m, site, type, (args as unknown[]).slice(), target),
    ),
    $define: immediate((m, [object, name, value]) =>
      defineFresh(m, object as object, key(m, name), value),
    ),
    $plan: immediate((m) => m.program.plan(m)),
    $fail: immediate((m, [kind, message]) => m.fail(kind as ViolationKind, message as string)),
    $installEventLoop: immediate((m, [names]) => set(m.roots, "eventLoop", names as Names)),
    $threadLoop: immediate((m, [loop]) => {
      const node = nodeOf(m.thread);
      if (loop) {
        m.journal.touch(node);
        hide(node, LOOP, loop);
      }
      return node.hidden?.get(LOOP);
    }),
    $boot: primitive(kernelCall("boot", boot)),
    $choose: primitive(kernelCall("choose", kernelApi.choose as () => unknown)),
    $settle: primitive(kernelCall("settle", kernelApi.settle)),
    $drove: immediate(({ observer }, [generator, phase]) =>
      observer?.drove(generator as object, phase as "runs" | "stops" | "yields"),
    ),
    $rejected: immediate(({ observer }, [reason]) => observer?.rejected(reason)),
    $wait: immediate(({ kernel }, [ticks]) => {
      if (kernel.tracksClock) passTime(kernel, ticks as number);
    }),
  };
}

function checks(): Names {
  return {
    $callable: immediate((_m, [value]) => {
      if (typeof value === "function") return value;
      throw new TypeError(`${isObject(value) ? "An object" : String(value)} is not a function`);
    }),
    $object: immediate((_m, [value]) => checkedObject(value)),
    $length: immediate((_m, [value]) => toLength(value)),
    $atMostBulk: immediate((m, [items]) => {
      if ((items as number) > MOST_AT_ONCE) m.workOn(items as number);
    }),
    $isTyped: immediate((_m, [value]) => isTypedArray(value)),
    $isConstructor: immediate((_m, [value]) => isConstructor(value)),
    $constructorOf: immediate((_m, [object]) => (object as object).constructor),
    $species: immediate((_m, [type, usual]) => {
      if (type === usual || type === undefined) return usual;
      return Reflect.get(checkedObject(type), Symbol.species) ?? usual;
    }),
    $entry: immediate((_m, [item]) => {
      const pair = checkedObject(item) as unknown[];
      return Array.isArray(pair) ? pair : [pair[0], pair[1]];
    }),
    $bound: immediate((m, [bound, target, given]) => {
      const [name, length] = ["name", "length"].map((each) => implicit(target as object, each));
      const left = typeof length === "number" ? Math.trunc(length) - (given as []).length : 0;
      const own = {
        length: left > 0 ? left : 0,
        name: `bound ${typeof name === "string" ? name : ""}`,
      };
      for (const [each, value] of Object.entries(own)) {
        materialise(m, nodeOf(bound as object), each);
        Object.defineProperty(bound, each, { value });
      }
      return bound;
    }),
  };
}

/** Reads a function's `name` or `length` without making it part of the state. */
function implicit(target: object, name: string): unknown {
  const { closure, hidden } = nodeOf(target);
  if (!closure || hidden?.has(name)) return dataOf(target, name);
  return name === "name" ? closure.code.name : closure.code.arity;
}

function checkedObject(value: unknown): object {
  if (isObject(value)) return value;
  throw new TypeError(`${String(value)} is not an object`);
}

/** Node's methods of a timer. Those that are not `ignored` are not supported. */
function timerMethods(ignored: string): object {
  const prototype = {};
  for (const name of ["ref", "unref", "hasRef", "refresh", "close"]) {
    const value = Object.defineProperty(() => undefined, "name", { value: name });
    Object.defineProperty(prototype, name, { value });
  }
  markIntrinsic(prototype);
  implementAll(prototype, ignored, () => (m, _site, self) => ((m.value = self), false));
  return prototype;
}

function forAsyncCode(): Names {
  const method = (value: object): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  });
  const species = Object.getOwnPropertyDescriptor(Array, Symbol.species) as PropertyDescriptor;
  implement(species.get, pure(species.get as () => unknown));
  const statics: PropertyDescriptorMap = {
    withResolvers: method(primitive(viaLibrary("withResolvers"), "withResolvers", 0)),
    try: method(primitive(viaLibrary("promiseTry"), "try", 1)),
    [Symbol.species]: { get: species.get, configurable: true },
  };
  return {
    $completePromise: immediate((m, [type]) => {
      m.journal.touch(nodeOf(type as object));
      Object.defineProperties(type, statics);
    }),
    // A timeout that would not keep Node running still fires. An interval would never end.
    $timeout: timerMethods("ref unref"),
    $interval: timerMethods("ref"),
    $setInterval: primitive(viaLibrary("repeat"), "setInterval"),
    $asyncGenerator: immediate((_m, [inside]) => newAsyncGenerator(inside as object)),
    $insideOf: immediate((_m, [generator]) => insideOf(generator)),
    $abortClasses: immediate((m, [classes]) => {
      if (classes) set(m.roots, "abortClasses", classes as Names);
      return m.roots.abortClasses;
    }),
    $uncaught: immediate((m, [error]) =>
      m.fail("exception", `Uncaught ${describeThrown(error)} (an event's listener threw it)`),
    ),
  };
}
