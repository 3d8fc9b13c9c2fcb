import type { Clause } from "./logic";
import type { Puzzle } from "./puzzles";

/** The most parts into which a list is cut, so that a large input has few simpler ones. */
const MOST_PARTS = 64;

/** The list without one half, then without one quarter, and so on. It is never empty. */
export function shorter<T>(items: readonly T[], mostParts = MOST_PARTS): T[][] {
  const found: T[][] = [];
  for (let part = items.length >> 1; part > 0 && part * mostParts >= items.length; part >>= 1) {
    for (let at = 0; at < items.length; at += part) found.push(items.toSpliced(at, part));
  }
  return found;
}

/**
 * Drops variables, clauses and literals. It never makes an empty formula or clause: those are cases
 * of their own, and would hide the fault at hand.
 */
export function simplerPuzzles<P extends Puzzle>(puzzle: P): P[] {
  const { clauses } = puzzle;
  const fewerLiterals = (clause: Clause, at: number): Clause[][] =>
    shorter(clause, 8).map((other) => clauses.with(at, other));
  const smaller = [
    ...shorter(clauses),
    ...(clauses.length < MOST_PARTS ? clauses.flatMap(fewerLiterals) : []),
  ].map((others) => ({ ...puzzle, clauses: others }));
  const renumbered = withoutUnusedVariables(puzzle);
  return renumbered.variables < puzzle.variables ? [renumbered, ...smaller] : smaller;
}

function withoutUnusedVariables<P extends Puzzle>(puzzle: P): P {
  const used = [...new Set(puzzle.clauses.flat().map(Math.abs))].sort((a, b) => a - b);
  const rename = (literal: number): number =>
    Math.sign(literal) * (used.indexOf(Math.abs(literal)) + 1);
  return {
    ...puzzle,
    variables: used.length,
    clauses: puzzle.clauses.map((clause) => clause.map(rename)),
    order: puzzle.order.map(rename).filter((literal) => literal !== 0),
  };
}
