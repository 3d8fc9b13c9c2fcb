// Holds the search that racelab uses against the plain one, and the plain one against bare runs.
import * as api from "../../kernel/api";
import { Unsupported } from "../../checker/compile/errors";
import { checkOn, machineFor } from "../../checker/concurrent";
import { Driver } from "../../checker/explore/driver";
import { graphOf, witnessIn } from "../../checker/explore/plain";
import { findEndlessRun } from "../../checker/explore/plain-liveness";
import { Search } from "../../checker/explore/search";
import { compact } from "../../checker/explore/witness";
import type { Job } from "../../checker/job";
import { seededRandom } from "../../checker/random";
import { replay } from "../../checker/record/replay";
import type { Machine } from "../../checker/runtime/machine";
import type { Verdict } from "../../checker/verdict";
import { generate, type Generated } from "./generate";

export const host = { evaluate: (code) => (0, eval)(`"use strict";${code}`) };

/** A program with more states than this is left out. */
const MOST_STATES = 1500;
const BARE_RUNS = 6;
const BARE_STEPS = 80;

/** Each report becomes a goal, and the machine keeps the goals that any run has met. */
const REPORTING = `import { mustBePossible } from "racelab/checks";
  export function run(main) { main(mustBePossible); }`;

type Program = Pick<Generated, "text" | "counting" | "options">;

export interface Truth {
  /** Each verdict that would be right. A run that never ends is `endless`, whatever it is called. */
  kinds: Set<string>;
  reports: Set<string>;
  /** It passes, or has only a race, so a search has no reason to stop early. */
  isHarmless: boolean;
  preemptions?: number;
  /** What is wrong with the plain search itself. */
  flaw?: string;
}

function jobOf({ text, options }: Program): Job {
  const files = { reporting: REPORTING };
  return {
    source: { text },
    scenario: { id: "a.b", entry: "main", files, file: "reporting", run: "run", args: [] },
    options: { ...options, mayUse: Object.keys(api), maxSteps: 100_000, maxStates: 20_000 },
  };
}

/** What the runs since the last call have reported. */
function takeReports({ runtime: { goals } }: Machine): Set<string> {
  const met = [...goals].flatMap(([report, isMet]) => (isMet ? [report] : []));
  goals.clear();
  return new Set(met);
}

function firstMissing(wanted: Set<string>, from: Set<string>): string | undefined {
  return [...wanted].find((item) => !from.has(item));
}

/** Random schedules from boot, which need no hash and no undo. Returns the failures that they meet. */
function bareRuns(machine: Machine): Set<string> {
  const random = seededRandom(1);
  const kinds = new Set<string>();
  for (let run = 0; run < BARE_RUNS; run++) {
    const driver = new Driver(machine);
    for (let steps = 0; steps < BARE_STEPS && !driver.ended; steps++) {
      const { moves } = driver.options;
      const same = moves.find(({ slot }) => slot === driver.last?.holder);
      const move = same && random() < 0.6 ? same : moves[Math.floor(random() * moves.length)];
      driver.take(move, Math.floor(random() * 6), "fine");
    }
    if (driver.broken) kinds.add(driver.failure?.kind ?? "deadlock");
  }
  return kinds;
}

function kindOf({ status, violation }: Verdict): string {
  // A report from a step that was only tried for its accesses is a goal that stays unmet.
  if (!violation || violation.kind === "wrong-result") return violation ? "passed" : status;
  const isCycle = violation.trace?.cycleStart !== undefined;
  return isCycle || /busy-wait|limit/.test(violation.kind) ? "endless" : violation.kind;
}

/** Undefined if the program is too large for the plain search. */
export function truthOf(program: Program): Truth | undefined {
  const job = jobOf(program);
  const machine = machineFor({ ...job, options: { ...job.options, reductions: false } }, host);
  return machine.attached(() => {
    const { states, complete } = graphOf(machine, host, MOST_STATES);
    if (!complete) return undefined;
    const reports = takeReports(machine);
    const ends = [...states, ...states.flatMap(({ edges }) => edges.map(({ to }) => to))];
    const kinds = new Set<string>(ends.flatMap(({ fault }) => fault ?? []));
    const races = kinds.delete("data-race");
    if (findEndlessRun(states, job.options.forbidSpinning)) kinds.add("endless");
    const isHarmless = kinds.size === 0;
    if (isHarmless) kinds.add(races ? "data-race" : "passed");
    const witness = kinds.has("passed") ? undefined : witnessIn(states, machine);
    const replayed = witness && replay(new Search(machine, host), compact(witness), String);
    takeReports(machine);
    const unseen =
      firstMissing(bareRuns(machine), kinds) ?? firstMissing(takeReports(machine), reports);
    let flaw = unseen && `A bare run meets "${unseen}", and the plain search does not.`;
    if (replayed && !replayed.found) flaw = "The plain search's schedule does not fail again.";
    return { kinds, reports, isHarmless, preemptions: replayed?.preemptions, flaw };
  });
}

/** How the search that racelab uses departs from the truth, if it does. */
export function differenceFrom(truth: Truth, program: Program): string | undefined {
  if (truth.flaw) return truth.flaw;
  const job = jobOf({ ...program, text: program.counting ?? program.text });
  const machine = machineFor(job, host);
  const fast = checkOn(machine, job, host);
  const [kind, reports] = [kindOf(fast), takeReports(machine)];
  if (!truth.kinds.has(kind)) return `It says ${kind}, and not ${[...truth.kinds].join(" or ")}.`;
  const invented = firstMissing(reports, truth.reports);
  if (invented) return `It reaches "${invented}", which cannot happen.`;
  if (truth.isHarmless) {
    const lost = firstMissing(truth.reports, reports);
    if (lost) return `It never reaches "${lost}".`;
    // Each new symbol makes a new state, and a merged step may skip the one state that holds none.
    const mayBeBounded = program.text.includes('Symbol("');
    return fast.coverage === "exhaustive" || mayBeBounded
      ? undefined
      : `Its coverage is ${fast.coverage}.`;
  }
  const { preemptions } = fast.violation;
  if (kind === "endless" || preemptions === truth.preemptions) return undefined;
  return `Its schedule has ${preemptions} preemptions, and the simplest has ${truth.preemptions}.`;
}

interface Comparison extends Generated {
  seed: number;
  verdict: string;
  difference?: string;
}

/** Compares the programs of one seed after another, and leaves out those that are too large. */
export function* comparisons(firstSeed: number): Generator<Comparison> {
  for (let seed = firstSeed; ; seed++) {
    const program = { seed, ...generate(seed) };
    try {
      const truth = truthOf(program);
      if (!truth) continue;
      const [verdict] = truth.kinds;
      yield { ...program, verdict, difference: differenceFrom(truth, program) };
    } catch (error) {
      // Such a program goes to review, and gets no verdict to compare.
      if (error instanceof Unsupported) continue;
      yield { ...program, verdict: "crash", difference: `It throws ${error?.stack ?? error}` };
    }
  }
}
