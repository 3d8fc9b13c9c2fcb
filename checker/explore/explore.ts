// Which searches run, in what order, and on what budgets.
import { Counters } from "../counters/counters";
import type { Host } from "../job";
import type { Machine } from "../runtime/machine";
import { DEPTH } from "./bounded";
import { Driver, StepLog } from "./driver";
import { PatientSearch } from "./patient";
import { recurringRound } from "./rounds";
import { SampledSearch } from "./sampled";
import { Search } from "./search";
import { shrink } from "./shrink";
import { simplestCycle, simplify } from "./simplify";
import { bounded, exhaustive, type Exploration, failed, QUICK_STATES } from "./strategies";
import { finishRun } from "./tail";

/** The bounded search keeps every state whole, so this bounds its memory. */
const MOST_KEPT = 60_000;
const MOST_SAMPLES = 2000;
/** With more threads than this, `EARLY_SAMPLES` come before the long searches. */
const CROWD = 12;
const EARLY_SAMPLES = 300;
/** A first run that takes more steps than this may never end. */
const SHORT_RUN = 20_000;
/** A first run with more turns than this is recorded by how it was scheduled, and not turn by turn. */
const LONGEST_KEPT = 500;

/** Looks for a schedule that breaks the program: in all of them if it can, else in as many as it may. */
export function explore(machine: Machine, host: Host, maxStates: number): Exploration {
  const search = new Search(machine, host);
  machine.runtime.counters = new Counters(machine.runtime.program);
  const budget = Math.min(maxStates, MOST_KEPT);
  const races = !machine.runtime.options.allowRaces;
  const early = firstRuns(search, budget);
  if (early) return early;

  const crowded = machine.mostThreads > CROWD;
  let all = exhaustive(search, crowded ? Math.min(maxStates, QUICK_STATES) : maxStates);
  if (crowded && !all.complete && !all.harm && !all.cycle) {
    // Among many threads, samples find in a moment what the other searches may never reach.
    const found = new SampledSearch(search).run(budget, EARLY_SAMPLES);
    if (found) return simplify(search, found, budget / 10);
    all = exhaustive(search, maxStates);
  }
  if (all.harm) return simplify(search, all.harm, budget);
  if (all.cycle) return simplestCycle(search, all.cycle, budget);

  let result: Exploration = { coverage: "exhaustive", explored: { states: all.states } };
  if (!all.complete) result = beyondExhaustive(search, budget);
  if (result.witness || !races || (all.complete && !all.race)) return result;
  const simplest =
    all.race || !all.complete
      ? bounded(search, { budget: all.race ? budget : budget / 10, races })
      : undefined;
  return { ...result, witness: simplest?.witness ?? all.race };
}

/** A run or two first, so that code that never ends does not use up every search's budget. */
function firstRuns(search: Search, budget: number): Exploration | undefined {
  const { machine, anyCycleIsBad } = search;
  for (const claim of anyCycleIsBad ? (["greedy", "fair"] as const) : (["fair"] as const)) {
    const witness = { turns: [], claim };
    let log = new StepLog(LONGEST_KEPT);
    let driver = new Driver(machine, log);
    if (!finishRun(driver, claim, SHORT_RUN)) {
      // It goes round a cycle, or its states never run out, or it is only long.
      const simplest = bounded(search, { budget: budget / 20, exactUpTo: Infinity });
      if (simplest.witness) return failed(simplest, simplest.witness);
      log = new StepLog(LONGEST_KEPT);
      driver = new Driver(machine, log);
      // One round is easier to read than a run that never ends. One thread's is plain enough.
      if (!finishRun(driver, claim))
        return failed(simplest, recurringRound(search, budget, 2) ?? witness);
    }
    if (!driver.broken) continue;
    return simplify(search, log.isFull ? witness : { turns: log.steps, claim: "ends" }, budget);
  }
  return undefined;
}

function beyondExhaustive(search: Search, budget: number): Exploration {
  const some = bounded(search, { budget });
  if (some.witness) return failed(some, some.witness);
  const deep = recurringRound(search, budget / 2, 1) ?? new PatientSearch(search).run(budget);
  if (deep) return failed(some, deep);
  const sampled = new SampledSearch(search);
  const found = sampled.run(budget, MOST_SAMPLES);
  const { samples } = sampled;
  const witness = found && shrink(search.machine, found);
  if (witness) return { coverage: "sampled", explored: { samples }, witness };
  const partial = { samples, cutShort: true };
  if (some.bound < 0) return { coverage: "sampled", explored: partial };
  return {
    coverage: "bounded",
    explored: { states: some.states, preemptionBound: some.bound, depth: DEPTH, ...partial },
  };
}
