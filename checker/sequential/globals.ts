import * as kernelApi from "../../kernel/api";
import { seededRandom } from "../random";
import { globals } from "../runtime/globals";
import type { Meter } from "./meter";

type Names = Record<string, unknown>;

/** The standard names, for code that runs natively. The clock is the count of steps. */
export function standardNames(meter: Meter): Names {
  const now = (): number => Math.floor(meter.steps / 10_000);
  const quiet = (): void => undefined;
  const { standard } = globals();
  const math = Object.getOwnPropertyDescriptors(Math);
  return {
    ...standard,
    WeakMap,
    WeakSet,
    Math: Object.create(Object.prototype, {
      ...math,
      random: { value: seededRandom(0) },
    }) as unknown,
    Date: class extends (standard.Date as DateConstructor) {
      constructor(time: number = now()) {
        super(time);
      }

      static override now = now;
    },
    console: Object.fromEntries(
      Object.keys(standard.console as object).map((name) => [name, quiet]),
    ),
    performance: { now },
    structuredClone: (value: unknown): unknown => structuredClone(value),
  };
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
    assert(condition: boolean, message?: string): void {
      if (!condition)
        meter.fail("assertion", message === undefined ? "An assertion is false." : String(message));
    },
  };
}
