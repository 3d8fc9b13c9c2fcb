import type { Source } from "../checker/job";
import type { StatementPlace } from "../checker/verdict";
import type { Outcome } from "./marks";
import { ranOutOfMemory } from "./sandbox";

function keyOf({ row, nth }: StatementPlace): string {
  return `${row}.${nth}`;
}

/** The rows of the statements that no check ran. Where all fail early, that would say nothing. */
export function unreachedRows(outcomes: Outcome[], { text }: Source): number[] {
  const verdicts = outcomes.map(({ verdict }) => verdict);
  const somePassed = verdicts.some(({ status, unreached }) => status === "passed" && unreached);
  // Nobody knows what a check had run before it was stopped.
  const someStopped = verdicts.some(
    (verdict) =>
      (verdict.status === "inconclusive" && !verdict.unreached) || ranOutOfMemory(verdict),
  );
  if (!somePassed || someStopped) return [];
  const neverRun = verdicts
    .flatMap(({ unreached }) => (unreached ? [unreached] : []))
    .reduce((common, list) => {
      const keys = new Set(list.map(keyOf));
      return common.filter((place) => keys.has(keyOf(place)));
    });
  // The places come from the sandbox, so the text sets the bounds.
  const marked = new Uint8Array(text.split("\n").length + 1);
  for (const { row, lastRow } of neverRun) marked.fill(1, row, lastRow + 1);
  return [...marked.keys()].filter((row) => row > 0 && marked[row]);
}
