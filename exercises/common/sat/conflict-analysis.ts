import type { Evidence } from "racelab/checks";
import { ClauseSet, type Formula } from "./logic";
import { Trail } from "./trail";

export type ImplicationGraph = Extract<Evidence, { type: "implication-graph" }>;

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
    const trail = descend(clauses, standing);
    if (!trail.conflict || trail.level === 0) return graphs;
    const graph = analyse(trail);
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

function descend(clauses: ClauseSet, decisions: readonly number[]): Trail {
  const trail = new Trail(clauses);
  trail.propagate();
  for (const decision of decisions) {
    // A solver that propagates less than this one can be handed a literal that is already false.
    if (trail.conflict || trail.assignments.has(-decision)) break;
    trail.decide(decision);
    trail.propagate();
  }
  return trail;
}

/** A trail, at the moment when a clause is false. */
export type Conflict = Pick<Trail, "assignments" | "conflict" | "level">;

/** First-UIP analysis of a conflict above level 0. */
export function analyse({ assignments, conflict = [], level }: Conflict): ImplicationGraph {
  const levelOf = (falseLiteral: number): number => assignments.get(-falseLiteral)?.level ?? 0;
  const learnt = new Set(conflict);
  const involved = new Set(conflict);
  for (const { literal, reason = [] } of [...assignments.values()].reverse()) {
    if (!involved.has(-literal)) continue;
    const causes = reason.filter((other) => other !== literal);
    for (const cause of causes) involved.add(cause);
    const pastCut = [...learnt].filter((other) => levelOf(other) === level).length === 1;
    if (!pastCut && learnt.delete(-literal)) for (const cause of causes) learnt.add(cause);
  }
  const to = Math.max(0, ...[...learnt].map(levelOf).filter((other) => other < level));
  return {
    type: "implication-graph",
    assignments: [...assignments.values()].filter(
      ({ literal, reason }) => !reason || involved.has(-literal),
    ),
    conflict: [...conflict],
    learnt: [...learnt],
    jump: { from: level, to },
  };
}
