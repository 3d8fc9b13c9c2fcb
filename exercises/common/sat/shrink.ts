import type { Clause } from "./logic";
import type { Puzzle } from "./puzzles";

/**
 * Drops clauses, literals and variables for as long as `stillFails`. It never makes an empty
 * formula or clause: those are cases of their own, and would hide the fault at hand.
 */
export function shrink(puzzle: Puzzle, stillFails: (smaller: Puzzle) => boolean): Puzzle {
  let best = puzzle;
  const adopt = (smaller: Puzzle): boolean => {
    if (!stillFails(smaller)) return false;
    best = smaller;
    return true;
  };
  const adoptClauses = (clauses: Clause[]): boolean =>
    clauses.length > 0 && adopt({ ...best, clauses });

  for (let before: Puzzle | undefined; before !== best;) {
    before = best;
    for (let chunk = best.clauses.length >> 1; chunk > 0; chunk >>= 1) {
      for (let at = 0; at < best.clauses.length;) {
        if (!adoptClauses(without(best.clauses, at, chunk))) at += chunk;
      }
    }
    for (let index = 0; index < best.clauses.length; index++) {
      for (let at = best.clauses[index].length - 1; at >= 0; at--) {
        const shorter = without(best.clauses[index], at, 1);
        if (shorter.length > 0)
          adoptClauses(best.clauses.map((c, i) => (i === index ? shorter : c)));
      }
    }
    const renumbered = withoutUnusedVariables(best);
    if (renumbered.variables < best.variables) adopt(renumbered);
  }
  return best;
}

function without<T>(items: readonly T[], at: number, count: number): T[] {
  return [...items.slice(0, at), ...items.slice(at + count)];
}

function withoutUnusedVariables({ clauses, order }: Puzzle): Puzzle {
  const used = [...new Set(clauses.flat().map(Math.abs))].sort((a, b) => a - b);
  const rename = (literal: number): number =>
    Math.sign(literal) * (used.indexOf(Math.abs(literal)) + 1);
  return {
    variables: used.length,
    clauses: clauses.map((clause) => clause.map(rename)),
    order: order.map(rename).filter((literal) => literal !== 0),
  };
}
