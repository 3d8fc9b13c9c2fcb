import { passTime } from "../../kernel/adversarial";
import * as kernelApi from "../../kernel/api";
import { set } from "../../kernel/model";
import { boot } from "../../kernel/objects/boot";
import { externally } from "../externally";
import type { ViolationKind } from "../verdict";
import { lengthOf } from "./bulk";
import { call, construct } from "./calls";
import { installGenerators } from "./generators";
import { hide, markIntrinsic, nodeOf } from "./heap";
import { answersOwn, installKernelCalls, kernelCall } from "./kernel-calls";
import { installCollections, nextEntry, TYPED_ARRAYS } from "./natives/collections";
import { immediate, implement, primitive, viaLibrary } from "./natives/define";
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
import { defineFresh, key } from "./properties";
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
  "queueMicrotask",
]);

let installed: Globals | undefined;

/** What checked code can name. A built-in that is given no implementation here is refused. */
export function globals(): Globals {
  return (installed ??= install());
}

function install(): Globals {
  const log = immediate((m, values, site) => {
    for (const value of values) m.workOn(lengthOf(value));
    m.observer?.logged(site, values);
  });
  const types = [Object, Array, Map, Set, Boolean, ...ERRORS, ...TYPED_ARRAYS];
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
    Math,
    JSON,
    NaN,
    Infinity,
    undefined,
    console: {
      ...named("log info debug warn error dir table trace group groupCollapsed", log),
      ...named(
        "groupEnd time timeLog timeEnd count countReset clear",
        immediate(() => undefined),
      ),
      assert: immediate((m, [condition, ...values], site) => {
        if (!condition) m.observer?.logged(site, ["Assertion failed", ...values]);
      }),
    },
    performance: { now: primitive(readClock) },
    structuredClone: primitive(viaLibrary("clone")),
  };
  const racelab: Names = { ...kernelApi, externally };
  markIntrinsic(standard);
  markIntrinsic(racelab);
  installKernelCalls();
  installGenerators();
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
    primitives: { ...primitives(), $checks: markedIntrinsic(checks) },
  };
}

function named(names: string, value: unknown): Names {
  return Object.fromEntries(names.split(" ").map((name) => [name, value]));
}

function markedIntrinsic(value: object): object {
  markIntrinsic(value);
  return value;
}

const LOOP = "event loop";

/** `library/primitives.d.ts` says what each does. */
function primitives(): Names {
  return {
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
      observer?.drove(generator as object, phase as "runs" | "stops"),
    ),
    $rejected: immediate(({ observer }, [reason]) => observer?.rejected(reason)),
    $wait: immediate(({ kernel }, [ticks]) => {
      if (kernel.tracksClock) passTime(kernel, ticks as number);
    }),
  };
}
