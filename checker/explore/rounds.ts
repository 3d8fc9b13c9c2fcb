// Where numbers grow and decide things, no state repeats. A round of steps still may.
import type { Folding } from "../counters/folding";
import { recurrenceOf } from "./recurrence";
import type { Search } from "./search";
import { bounded } from "./strategies";
import { finishRun } from "./tail";
import { compact, type Witness } from "./witness";

/** The coarsest gives the shortest trace. A finer one is not misled by a loop of a few passes. */
const FOLDINGS: Folding[] = [
  { above: 1, modulus: 1 },
  { above: 4, modulus: 2 },
  { above: 16, modulus: 2 },
];

/**
 * Looks for a fair round that recurs but for the numbers, and repeats it. It is a violation if it
 * lasts as long as a run may, or if what ends it, such as a limit on retries, breaks the program.
 */
export function recurringRound(
  search: Search,
  budget: number,
  leastThreads: number,
): Witness | undefined {
  for (const folding of FOLDINGS) {
    const found = withFolding(search, folding, budget / FOLDINGS.length);
    if (found?.claim === "ends") return found;
    if (!found) continue;
    const round = compact(found);
    const slots = new Set(round.turns.slice(round.cycleStart).map(({ move }) => move.slot));
    if (slots.size < leastThreads) return undefined;
    search.begin("repeating");
    const [recurrence, driver] = recurrenceOf(search, round) ?? [];
    if (!recurrence || !driver) continue;
    if (recurrence.lasts !== "a while") return { ...round, recurrence };
    if (recurrence.rounds > 0 && finishRun(driver, "fair") && driver.broken)
      return { ...round, recurrence };
  }
  return undefined;
}

function withFolding(search: Search, folding: Folding, budget: number): Witness | undefined {
  const { hasher } = search.machine.runtime;
  hasher.folding = folding;
  try {
    return bounded(search, { budget, exactUpTo: Infinity }).witness;
  } finally {
    hasher.folding = undefined;
  }
}
