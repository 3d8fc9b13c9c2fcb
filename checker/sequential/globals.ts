import * as kernelApi from "../../kernel/api";
import { NO_EVENTS } from "../compile/absent-names";
import { seededRandom } from "../random";
import { describeThrown } from "../runtime/describe";
import { globals } from "../runtime/globals";
import { abortClasses } from "../runtime/library/abort";
import type { Meter } from "./meter";

type Names = Record<string, unknown>;

/**
 * The standard names, for code that runs natively. The clock is the count of steps. What a hardened
 * realm has not frozen is made afresh for each module, so an answer can patch only its own.
 */
export function standardNames(meter: Meter): Names {
  const now = (): number => Math.floor(meter.steps / 10_000);
  const quiet = (...values: unknown[]): void => values.forEach((value) => meter.over(value));
  const { standard } = globals();
  const math = Object.getOwnPropertyDescriptors(Math);
  return {
    ...standard,
    ...abortClasses({
      Error: standard.Error as ErrorConstructor,
      setTimeout: () => meter.refuse("`AbortSignal.timeout`", NO_EVENTS),
      uncaught: (error) => meter.fail("exception", `Uncaught ${describeThrown(error)}`),
    }),
    WeakMap,
    WeakSet,
    Math: Object.create(Object.prototype, {
      ...math,
      random: { value: seededRandom(0) },
    }) as unknown,
    Date: class extends (standard.Date as DateConstructor) {
      constructor(...parts: unknown[]) {
        super(...((parts.length > 0 ? parts : [now()]) as [number]));
      }

      static override now = now;
    },
    console: Object.fromEntries(
      Object.keys(standard.console as object).map((name) => [name, quiet]),
    ),
    performance: Object.create(standard.performance as object, { now: { value: now } }) as unknown,
    structuredClone(value: unknown): unknown {
      // A copy can be of any size, so the host looks at the memory before each.
      meter.look();
      return clone(value);
    },
  };
}

/** Node throws a `DOMException`, whose class is shared by all jobs and is not frozen. */
function clone(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw Object.assign(new Error(error.message), { name: error.name });
  }
}

/** "racelab" with no kernel behind it. */
export function racelabNames(meter: Meter): Names {
  const forbidden = (name: string): unknown =>
    function (): never {
      meter.fail("forbidden", `This exercise has no kernel, so it does not allow ${name}.`);
    };
  return {
    ...Object.fromEntries(
      Object.entries(kernelApi).map(([name, value]) => [
        name,
        typeof value === "function" ? forbidden(name) : value,
      ]),
    ),
    externally: forbidden("externally"),
    assert(condition: boolean, message?: string): void {
      if (!condition)
        meter.fail("assertion", message === undefined ? "An assertion is false." : String(message));
    },
  };
}
