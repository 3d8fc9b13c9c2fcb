import * as kernelApi from "../../kernel/api";
import { clientCalls } from "../clients/on-kernel";
import { ABORT_CLASS } from "../compile/unit";
import { externally } from "../externally";
import { lengthOf } from "./bulk";
import { call } from "./calls";
import { markIntrinsic } from "./heap";
import { answersOwn, installKernelCalls } from "./kernel-calls";
import { installBuffers, TamedArrayBuffer } from "./natives/buffers";
import { installCollections, TYPED_ARRAYS } from "./natives/collections";
import { immediate, implement, primitive, viaLibrary } from "./natives/define";
import { primitives } from "./natives/for-library";
import { installIterators } from "./natives/iterators";
import { installObjects } from "./natives/objects";
import {
  CONVERSIONS,
  ERRORS,
  installPrimitives,
  readClock,
  TamedDate,
  TamedRegExp,
  TamedSymbol,
} from "./natives/primitives";
import { scenarioFunctions } from "./natives/scenario";
import { iteratorClass, levelBuiltIns, unsupportedMethods } from "./newer-built-ins";
import { eventLoop } from "./values";

type Names = Record<string, unknown>;

export interface Globals {
  standard: Names;
  /** The module "racelab". */
  racelab: Names;
  racelabForAnswers: Names;
  /** For the library alone. Their names start with `$`. */
  primitives: Names;
  /** The module "racelab/checks", less what is written in the library. */
  checks: Names;
}

/** The names that the event loop's library defines. */
export const ASYNC_GLOBALS: ReadonlySet<string> = new Set([
  "Promise",
  "setTimeout",
  "clearTimeout",
  "setInterval",
  "clearInterval",
  "queueMicrotask",
]);

let installed: Globals | undefined;

/** What checked code can name. A built-in that is given no implementation here is refused. */
export function globals(): Globals {
  return (installed ??= install());
}

function install(): Globals {
  levelBuiltIns();
  const log = immediate((m, values, site) => {
    for (const value of values) m.workOn(lengthOf(value));
    m.observer?.logged(site, values);
  });
  const types = [Object, Array, Map, Set, Boolean, DataView, ...ERRORS, ...TYPED_ARRAYS];
  const standard: Names = {
    ...Object.fromEntries(types.map((type) => [type.name, type])),
    ...CONVERSIONS,
    Error: ERRORS[0],
    // Nothing is ever collected, so the weak ones differ only in having fewer methods.
    WeakMap: Map,
    WeakSet: Set,
    Date: TamedDate,
    RegExp: TamedRegExp,
    Symbol: TamedSymbol,
    ArrayBuffer: TamedArrayBuffer,
    Iterator: iteratorClass(),
    ...named("AbortController AbortSignal DOMException Event EventTarget", ABORT_CLASS),
    Function: Function.prototype.constructor,
    Reflect,
    Math,
    JSON,
    NaN,
    Infinity,
    undefined,
    console: {
      ...named("log info debug warn error dir dirxml table trace group groupCollapsed", log),
      ...named(
        "groupEnd time timeLog timeEnd count countReset clear profile profileEnd timeStamp",
        immediate(() => undefined),
      ),
      assert: immediate((m, [condition, ...values], site) => {
        if (!condition) m.observer?.logged(site, ["Assertion failed", ...values]);
      }),
    },
    performance: unsupportedMethods(
      "mark measure clearMarks clearMeasures getEntries getEntriesByName getEntriesByType timerify",
      { now: primitive(readClock), timeOrigin: 0 },
    ),
    structuredClone: primitive(viaLibrary("clone"), "structuredClone", 1),
  };
  const racelab: Names = { ...kernelApi, externally };
  markIntrinsic(standard);
  markIntrinsic(racelab);
  installKernelCalls();
  installIterators();
  installBuffers();
  installCollections();
  installObjects();
  installPrimitives();
  implement(externally, (m, site, _self, args) =>
    call(m, site, eventLoop(m, "externally"), undefined, args),
  );
  const checks = scenarioFunctions();
  return {
    standard,
    racelab,
    racelabForAnswers: answersOwn(racelab),
    checks,
    primitives: { ...primitives(), $checks: markedIntrinsic(checks), $client: clientCalls() },
  };
}

function named(names: string, value: unknown): Names {
  return Object.fromEntries(names.split(" ").map((name) => [name, value]));
}

function markedIntrinsic(value: object): object {
  markIntrinsic(value);
  return value;
}
