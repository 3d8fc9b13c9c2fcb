// From some failing schedule to the one that is easiest to read.
import type { Search } from "./search";
import { shrink } from "./shrink";
import { bounded, type Exploration, failed, QUICK_STATES } from "./strategies";
import type { Witness } from "./witness";

/**
 * Finds a failure with the fewest preemptions. Each further preemption costs several times the one
 * before, so in a large program it shrinks the failure that it has, and only rules out fewer.
 */
export function simplify(search: Search, found: Witness, budget: number): Exploration {
  const quick = bounded(search, { budget: Math.min(budget, QUICK_STATES), exactUpTo: 0 });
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

/** If the simplest bad cycle is out of reach, the one that was found is shown. */
export function simplestCycle(search: Search, found: Witness, budget: number): Exploration {
  const simplest = bounded(search, { budget, exactUpTo: Infinity });
  return failed(simplest, simplest.witness ?? found);
}
