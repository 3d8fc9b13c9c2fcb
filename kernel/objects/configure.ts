import { currentKernel } from "../current";
import { checkArgument } from "../errors";
import { set } from "../model";
import { Scheduler } from "../scheduler";
import { Settings } from "../state";
import { declareCommutes } from "../traits";

/** What Kconfig sets on a real board. */
export interface Configuration {
  /** `"priority"` is Zephyr's scheduler. By default any runnable thread may run next. */
  scheduling?: "adversarial" | "priority";
  /** Default: 1 under priority scheduling, and otherwise as many as there are threads. */
  cpus?: number;
  /** The longest turn, in ticks, among preemptive threads of one priority. Default 0: no turns. */
  timeSlice?: number;
  /** Threads with a better priority than this are not sliced. Default 0. */
  slicePriority?: number;
  /** Under priority scheduling, lets the clock tick between any two steps. Default `false`. */
  codeTakesTime?: boolean;
  /** At 0, `debugAssert` does nothing. 1 is on, with a warning in the trace. Default 2. */
  assertLevel?: 0 | 1 | 2;
  /** Misuse of a `Spinlock` is a fatal error. Default `true`. */
  validateSpinlocks?: boolean;
  /** An overflow is caught at once (the default), at the next switch of threads, or never. */
  stackProtection?: "guard" | "sentinel" | "none";
  /** A write past the end of a `stackBuffer` is caught when its function returns. Default `true`. */
  stackCanaries?: boolean;
}

type Rule = [accepts: (value: unknown) => boolean, expected: string];

function oneOf(...values: unknown[]): Rule {
  return [(value) => values.includes(value), values.map((it) => JSON.stringify(it)).join(" or ")];
}

function atLeast(least: number): Rule {
  const accepts = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least;
  return [accepts, `a whole number, at least ${least}`];
}

const RULES: Record<keyof Configuration, Rule> = {
  scheduling: oneOf("adversarial", "priority"),
  cpus: atLeast(1),
  timeSlice: atLeast(0),
  slicePriority: atLeast(0),
  codeTakesTime: oneOf(true, false),
  assertLevel: oneOf(0, 1, 2),
  validateSpinlocks: oneOf(true, false),
  stackProtection: oneOf("guard", "sentinel", "none"),
  stackCanaries: oneOf(true, false),
};

function checked(configuration: Configuration): Configuration {
  const given = Object.entries(configuration).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const known = Object.keys(RULES);
    checkArgument(
      known.includes(name),
      `There is no setting \`${name}\`. There are ${known.join(", ")}.`,
    );
    const [accepts, expected] = RULES[name as keyof Configuration];
    checkArgument(accepts(value), `\`${name}\` is ${expected}.`);
  }
  return Object.fromEntries(given);
}

/**
 * Sets the kernel up, as in `configure({ scheduling: "priority" })`. Call it first in `main`; or at
 * the top level, if it is to apply to initialisers and static threads.
 */
export function configure(configuration: Configuration): void {
  const kernel = currentKernel();
  const { state } = kernel;
  kernel.assertNotInHandler("configure()");
  kernel.assertSupervisor("configure()");
  const { scheduling, cpus, ...settings } = checked(configuration);
  checkArgument(
    scheduling !== "adversarial" || !state.scheduler,
    "Priority scheduling cannot be turned off again.",
  );
  set(state, "settings", Object.assign(new Settings(), kernel.settings, settings));
  if (settings.assertLevel === 1) kernel.config.note(() => "warning: assertions are enabled");
  if (!kernel.isChecked) return;
  if (cpus !== undefined) set(state, "cpus", cpus);
  if (scheduling !== "priority" || state.scheduler) return;
  if (state.cpus === Infinity) set(state, "cpus", 1);
  const scheduler = new Scheduler();
  set(state, "scheduler", scheduler);
  scheduler.adopt(kernel);
}

// Who runs next then depends on who holds which lock.
declareCommutes(configure, (_thread, _model, [given]) => {
  const { scheduling, cpus } = (given ?? {}) as Configuration;
  return scheduling === "priority" || cpus !== undefined ? "observes" : "ordered";
});
