import { fail } from "racelab/checks";
import { Claims, describe, type Reject } from "../common/sat/claims";
import { analyse, type Conflict } from "../common/sat/conflict-analysis";
import { examine, stepsFor } from "../common/sat/examine";
import { ClauseSet, show } from "../common/sat/logic";
import { conflictOf, levelOf, type Input, type TrailEntry } from "./conflicts";

export type Learn = (trail: TrailEntry[], conflict: number[]) => unknown;

/** Every aim includes `asserting`. */
export type Aim = "asserting" | "first" | "level";

/** The faults on which the way to the right clause throws light. */
const SHOWN_WITH_GRAPH = ["unsound", "bystander", "not-asserting", "past-uip", "stray"];

/** A larger graph is too hard to read. */
const MOST_DRAWN = 40;

export function judge(learn: Learn, input: Input, aim: Aim): void {
  const trail = conflictOf(input);
  const variables = Math.max(...input.trail.map(({ literal }) => Math.abs(literal)));
  const formula = { variables, clauses: [] };
  examine(stepsFor(formula, input.trail.length), (reject) => ({
    explain(rule, message) {
      if (SHOWN_WITH_GRAPH.includes(rule) && input.trail.length <= MOST_DRAWN)
        fail("wrong-result", message, [analyse(trail)]);
    },
    play() {
      const entries = input.trail.map((entry) => ({
        ...entry,
        reason: entry.reason && [...entry.reason],
      }));
      const result = learn(entries, [...input.conflict]);
      const { clause, level } = (result ?? {}) as { clause?: unknown; level?: unknown };
      const literals = [
        ...new Set(new Claims(formula, reject).literals(clause, "The result's clause")),
      ];
      judgeAsserting(trail, literals, reject);
      if (aim === "first") judgeFirst(trail, literals, reject);
      if (aim === "level") judgeLevel(trail, literals, level, reject);
    },
  }));
}

function judgeAsserting(trail: Conflict, clause: number[], reject: Reject): void {
  const said = `The clause ${show(clause)}`;
  const notFalse = clause.find((literal) => !trail.assignments.has(-literal));
  if (notFalse) {
    reject(
      "not-false",
      `${said} holds ${notFalse}, which is not false. Every literal of a learnt clause is the negation of one on the trail.`,
    );
  }
  const reasons = [...trail.assignments.values()].flatMap(({ reason }) => (reason ? [reason] : []));
  if (!new ClauseSet([...reasons, trail.conflict ?? []]).implies(clause)) {
    reject(
      "unsound",
      `${said} does not follow: with only its literals false, the reasons do not lead to the conflict. A cause of the conflict is missing from it.`,
    );
  }
  const causes = causesOfConflict(trail);
  const bystander = clause.find((literal) => !causes.has(literal));
  if (bystander) {
    reject(
      "bystander",
      `${said} holds ${bystander}, but ${-bystander} had no part in the conflict: no chain of reasons leads back to it.`,
    );
  }
  const current = clause.filter((literal) => levelOf(trail, literal) === trail.level);
  if (current.length !== 1) {
    reject(
      "not-asserting",
      `${said} has ${current.length} literals of the current level, ${trail.level}. It needs exactly one, so that it forces that literal after the jump.`,
    );
  }
}

/** The false literals of the conflict, of their reasons, and so on back to the decisions. */
function causesOfConflict({ assignments, conflict }: Conflict): Set<number> {
  const causes = new Set(conflict);
  for (const literal of causes) {
    for (const cause of assignments.get(-literal)?.reason ?? []) causes.add(cause);
  }
  return causes;
}

function judgeFirst(trail: Conflict, clause: number[], reject: Reject): void {
  const { learnt } = analyse(trail);
  const stray = clause.find((literal) => !learnt.includes(literal));
  if (stray === undefined) return;
  const said = `The clause ${show(clause)} follows, but the first-UIP clause is ${show(learnt)}`;
  if (levelOf(trail, stray) === trail.level)
    reject("past-uip", `${said}: going back to ${-stray} is going too far.`);
  reject("stray", `${said}, which has no need of ${stray}.`);
}

function judgeLevel(trail: Conflict, clause: number[], level: unknown, reject: Reject): void {
  const levels = clause.map((literal) => levelOf(trail, literal));
  const expected = Math.max(0, ...levels.filter((other) => other < trail.level));
  if (level === expected) return;
  reject(
    "level",
    `The level is ${describe(level)}, and should be ${expected}: the literals of the clause ${show(clause)} have the levels ${show(levels)}.`,
  );
}
