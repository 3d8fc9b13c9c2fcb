// Runs one search to its end: from boot, and again whenever it has to merge fewer steps.
import { TooLarge } from "../runtime/snapshot";
import type { Explored, Verdict } from "../verdict";
import { type Bounded, BoundedSearch, type BoundedSetup } from "./bounded";
import { type Exhausted, ExhaustiveSearch } from "./exhaustive";
import type { Search } from "./search";
import type { Witness } from "./witness";

export interface Exploration {
  coverage: Verdict["coverage"];
  explored: Explored;
  witness?: Witness;
  /** Without a witness, too little was tried to call it a pass. */
  undecided?: boolean;
}

/** The budget of a search that is tried first in case it is enough. */
export const QUICK_STATES = 4000;
/** Up to here, the bounded search misses no cycle, at the cost of telling threads apart. */
const FEW_THREADS = 5;

/** A failure is known to be the simplest only if the bounded search has one too. */
export function failed({ witness: simplest, states }: Bounded, witness: Witness): Exploration {
  return { coverage: simplest ? "bounded" : "sampled", explored: { states }, witness };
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

export function exhaustive(search: Search, budget: number): Exhausted {
  return orTooLarge({ complete: false, states: 0 }, () =>
    search.untilSound("exhaustive", () =>
      new ExhaustiveSearch(search, search.widestGrain, budget).run(),
    ),
  );
}

/** Critical sections are not merged here: a thread that is preempted inside one saves later preemptions. */
export function bounded(
  search: Search,
  setup: Partial<BoundedSetup> & { budget: number },
): Bounded {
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
