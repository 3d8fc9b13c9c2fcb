import type { Host } from "../job";
import type { Machine, Step } from "../runtime/machine";
import { TooLarge } from "../runtime/snapshot";
import type { Explored, Verdict } from "../verdict";
import { type Bounded, BoundedSearch, type BoundedSetup, DEPTH } from "./bounded";
import { Driver } from "./driver";
import { type Exhausted, ExhaustiveSearch } from "./exhaustive";
import { SampledSearch } from "./sampled";
import { Search } from "./search";
import { shrink } from "./shrink";
import { finishRun } from "./tail";
import type { Witness } from "./witness";

export interface Exploration {
  coverage: Verdict["coverage"];
  explored: Explored;
  witness?: Witness;
}

/** The bounded search keeps every state whole, so this bounds its memory. */
const MOST_KEPT = 60_000;
const QUICK = 4000;
const LONGEST_KEPT = 500;
/** Up to here, the bounded search misses no cycle, at the cost of telling threads apart. */
const FEW_THREADS = 5;
const MOST_SAMPLES = 2000;
const EARLY_SAMPLES = 300;
const CROWD = 12;
const SHORT_RUN = 20_000;

/** Looks for a schedule that breaks the program: in all of them if it can, else in as many as it may. */
export function explore(machine: Machine, host: Host, maxStates: number): Exploration {
  const search = new Search(machine, host);
  const budget = Math.min(maxStates, MOST_KEPT);
  const races = !machine.runtime.options.allowRaces;
  const early = firstRuns(search, budget);
  if (early) return early;

  const crowded = machine.mostThreads > CROWD;
  let all = exhaustive(search, crowded ? Math.min(maxStates, QUICK) : maxStates);
  if (crowded && !all.complete && !all.harm && !all.toCycle) {
    // Among many threads, samples find in a moment what the other searches may never reach.
    const found = new SampledSearch(search).run(budget, EARLY_SAMPLES);
    if (found) return simplify(search, found, budget / 10);
    all = exhaustive(search, maxStates);
  }
  if (all.harm) return simplify(search, all.harm, budget);
  if (all.toCycle) {
    const simplest = bounded(search, { budget, exactUpTo: Infinity });
    return failed(simplest, simplest.witness ?? cycleFrom(search, all.toCycle, maxStates));
  }

  let result: Exploration = { coverage: "exhaustive", explored: { states: all.states } };
  if (!all.complete) result = beyondExhaustive(search, budget);
  if (result.witness || !races || (all.complete && !all.race)) return result;
  const simplest =
    all.race || !all.complete
      ? bounded(search, { budget: all.race ? budget : budget / 10, races })
      : undefined;
  return { ...result, witness: simplest?.witness ?? all.race };
}

function failed({ witness: simplest, states }: Bounded, witness: Witness): Exploration {
  return { coverage: simplest ? "bounded" : "sampled", explored: { states }, witness };
}

/**
 * Finds a failure with the fewest preemptions. Each further preemption costs several times the one
 * before, so in a large program it shrinks the failure that it has, and only rules out fewer.
 */
function simplify(search: Search, found: Witness, budget: number): Exploration {
  const quick = bounded(search, { budget: Math.min(budget, QUICK), exactUpTo: 0 });
  if (quick.witness) return failed(quick, quick.witness);
  const { preemptions = Infinity, ...shrunk } = shrink(search.machine, found);
  const mostPreemptions = preemptions - 1;
  const fewer =
    quick.bound >= mostPreemptions
      ? quick
      : bounded(search, { budget, exactUpTo: 0, mostPreemptions });
  if (fewer.witness || (fewer.bound < mostPreemptions && !fewer.complete))
    return failed(fewer, fewer.witness ?? shrunk);
  return failed({ ...fewer, witness: shrunk }, shrunk);
}

/** A run or two first, so that code that never ends does not use up every search's budget. */
function firstRuns(search: Search, budget: number): Exploration | undefined {
  const { machine, anyCycleIsBad } = search;
  for (const claim of anyCycleIsBad ? (["greedy", "fair"] as const) : (["fair"] as const)) {
    const witness = { turns: [], claim };
    const turns: Step[] = [];
    const listener = {
      before: () => undefined,
      after: (step: Step) => turns.length < LONGEST_KEPT && turns.push(step),
    };
    let driver = new Driver(machine, listener);
    if (!finishRun(driver, claim, SHORT_RUN)) {
      // It goes round a cycle, or its states never run out, or it is only long.
      const simplest = bounded(search, { budget: budget / 20, exactUpTo: Infinity });
      if (simplest.witness) return failed(simplest, simplest.witness);
      turns.length = 0;
      driver = new Driver(machine, listener);
      if (!finishRun(driver, claim)) return failed(simplest, witness);
    }
    if (!driver.broken) continue;
    return simplify(
      search,
      turns.length < LONGEST_KEPT ? { turns, claim: "ends" } : witness,
      budget,
    );
  }
  return undefined;
}

/** A state that is too large to keep ends a search, as its budget would. */
function orTooLarge<T>(otherwise: T, strategy: () => T): T {
  try {
    return strategy();
  } catch (thrown) {
    if (thrown instanceof TooLarge) return otherwise;
    throw thrown;
  }
}

function exhaustive(search: Search, budget: number): Exhausted {
  return orTooLarge({ complete: false, states: 0 }, () =>
    search.untilSound("exhaustive", () =>
      new ExhaustiveSearch(search, search.widestGrain, budget).run(),
    ),
  );
}

/** Critical sections are not merged here: a thread that is preempted inside one saves later preemptions. */
function bounded(search: Search, setup: Partial<BoundedSetup> & { budget: number }): Bounded {
  return orTooLarge({ bound: -1, complete: false, states: 0 }, () =>
    search.untilSound("bounded", () =>
      new BoundedSearch(search, {
        grain: "accesses",
        races: false,
        exactUpTo: FEW_THREADS,
        ...setup,
      }).run(),
    ),
  );
}

/** The exhaustive search has shown a bad cycle through the end of `path`, so this one finds it. */
function cycleFrom(search: Search, path: Step[], budget: number): Witness {
  const { witness } = search.untilSound("bounded", () => {
    const driver = new Driver(search.machine);
    for (const turn of path) driver.follow(turn);
    return new BoundedSearch(search, {
      grain: search.widestGrain,
      budget,
      races: false,
      exactUpTo: Infinity,
    }).run();
  });
  if (!witness) return { turns: path, claim: "fair" };
  const cycleStart =
    witness.cycleStart === undefined ? undefined : path.length + witness.cycleStart;
  return { turns: [...path, ...witness.turns], claim: witness.claim, cycleStart };
}

function beyondExhaustive(search: Search, budget: number): Exploration {
  const some = bounded(search, { budget });
  if (some.witness) return failed(some, some.witness);
  const sampled = new SampledSearch(search);
  const found = sampled.run(budget, MOST_SAMPLES);
  const { samples } = sampled;
  const witness = found && shrink(search.machine, found);
  if (some.bound < 0 || witness) return { coverage: "sampled", explored: { samples }, witness };
  return {
    coverage: "bounded",
    explored: { states: some.states, preemptionBound: some.bound, depth: DEPTH, samples },
  };
}
