import type { Evidence } from "racelab/checks";
import { ClauseSet, type Clause, type Formula } from "./logic";

export type ImplicationGraph = Extract<Evidence, { type: "implication-graph" }>;
type Assignment = ImplicationGraph["assignments"][number];

/**
 * Makes `decisions` in turn and, at a conflict, does as a first-UIP solver would: learns, jumps and
 * propagates until it has to decide again. Returns the conflicts on the way, and adds what it
 * learns to `clauses`.
 */
export function analyseConflicts(
  clauses: ClauseSet,
  decisions: readonly number[],
): ImplicationGraph[] {
  const graphs: ImplicationGraph[] = [];
  let standing = decisions;
  for (;;) {
    const { trail, conflict, level } = descend(clauses, standing);
    if (!conflict || level === 0) return graphs;
    const graph = analyse(trail, conflict, level);
    graphs.push(graph);
    clauses.add(graph.learnt);
    standing = standing.slice(0, graph.jump.to);
  }
}

/** A solver's decisions at one moment, and how many of them still stood when it next decided. */
export interface Retreat {
  decisions: readonly number[];
  kept: number;
}

/** The first conflict after which a solver kept several levels that had no part in it. */
export function findMissedJump(
  formula: Formula,
  retreats: readonly Retreat[],
): { graph: ImplicationGraph; kept: number } | undefined {
  const clauses = new ClauseSet(formula.clauses);
  for (const { decisions, kept } of retreats) {
    const graph = analyseConflicts(clauses, decisions).find(
      ({ jump }) => jump.to + 1 < Math.min(kept, jump.from - 1),
    );
    if (graph) return { graph, kept };
  }
  return undefined;
}

function descend(
  clauses: ClauseSet,
  decisions: readonly number[],
): { trail: Map<number, Assignment>; conflict?: Clause; level: number } {
  const trail = new Map<number, Assignment>();
  for (let level = 0; level <= decisions.length; level++) {
    const decided = level === 0 ? [] : [decisions[level - 1]];
    // A solver that propagates less than this one can be handed a literal that is already false.
    if (decided.some((literal) => trail.has(-literal))) break;
    const { reasons, conflict } = clauses.propagate([...trail.keys(), ...decided]);
    for (const [literal, reason] of reasons) {
      if (!trail.has(literal))
        trail.set(literal, { literal, level, ...(reason && { reason: [...reason] }) });
    }
    if (conflict) return { trail, conflict, level };
  }
  return { trail, level: decisions.length };
}

function analyse(
  trail: Map<number, Assignment>,
  conflict: Clause,
  level: number,
): ImplicationGraph {
  const levelOf = (falseLiteral: number): number => trail.get(-falseLiteral)?.level ?? 0;
  const learnt = new Set(conflict);
  const involved = new Set(conflict);
  for (const { literal, reason = [] } of [...trail.values()].reverse()) {
    if (!involved.has(-literal)) continue;
    const causes = reason.filter((other) => other !== literal);
    for (const cause of causes) involved.add(cause);
    const pastCut = [...learnt].filter((other) => levelOf(other) === level).length === 1;
    if (!pastCut && learnt.delete(-literal)) for (const cause of causes) learnt.add(cause);
  }
  const to = Math.max(0, ...[...learnt].map(levelOf).filter((other) => other < level));
  return {
    type: "implication-graph",
    assignments: [...trail.values()].filter(
      ({ literal, reason }) => !reason || involved.has(-literal),
    ),
    conflict: [...conflict],
    learnt: [...learnt],
    jump: { from: level, to },
  };
}
