// From some failing schedule to the one that is easiest to read.
import type { Step } from "../runtime/machine";
import { BoundedSearch } from "./bounded";
import { Driver } from "./driver";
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

/** `path` leads to a bad cycle. If the simplest one is out of reach, that one is shown. */
export function simplestCycle(
  search: Search,
  path: Step[],
  budget: number,
  maxStates: number,
): Exploration {
  const simplest = bounded(search, { budget, exactUpTo: Infinity });
  return failed(simplest, simplest.witness ?? cycleFrom(search, path, maxStates));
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
