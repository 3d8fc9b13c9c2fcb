import { fail, type Evidence } from "racelab/checks";
import { Claims, describe, type Reject } from "../common/sat/claims";
import { analyse } from "../common/sat/conflict-analysis";
import { examine, type Game } from "../common/sat/examine";
import { ClauseSet, show, variablesUpTo } from "../common/sat/logic";
import { anyPuzzle, Random, type Puzzle } from "../common/sat/puzzles";
import { Trail } from "../common/sat/trail";

interface TrailEntry {
  literal: number;
  level: number;
  reason: number[] | null;
}

type Learn = (trail: TrailEntry[], conflict: number[]) => unknown;

interface Batch {
  seed: number;
  sizes: number[];
  each: number;
  /** How many irrelevant decisions come first. */
  bystanders?: number;
}

/** Every aim includes `asserting`. */
type Aim = "asserting" | "first" | "level";

/** The faults on which the way to the right clause throws light. */
const SHOWN_WITH_GRAPH = ["unsound", "bystander", "not-asserting", "past-uip", "stray"];

/** Random conflicts seldom have these traits, so each is sought in turn. */
const TRAITS: ((trail: Trail) => boolean)[] = [
  function anyConflict() {
    return true;
  },
  function uipIsImplied(trail) {
    const { learnt } = analyse(trail);
    return learnt.some(
      (l) => levelOf(trail, l) === trail.level && trail.assignments.get(-l)?.reason,
    );
  },
  function skipsALevel(trail) {
    const { from, to } = analyse(trail).jump;
    return to > 0 && to < from - 1;
  },
  function jumpsToTheStart(trail) {
    return trail.level > 1 && analyse(trail).jump.to === 0;
  },
];

export function conflicts(
  learn: Learn,
  aim: Aim,
  { seed, sizes, each, bystanders = 0 }: Batch,
): void {
  const random = new Random(seed);
  for (const variables of sizes) {
    for (let i = 0; i < each; i++) {
      const { clauses, order } = puzzleWith(random, variables, TRAITS[i % TRAITS.length]);
      const first = variablesUpTo(bystanders).map((index) => variables + index);
      examine(judged(learn, aim), {
        variables: variables + bystanders,
        clauses,
        order: [...first, ...order],
      });
    }
  }
}

function puzzleWith(random: Random, variables: number, wanted: (trail: Trail) => boolean): Puzzle {
  for (;;) {
    const { clauses } = anyPuzzle(random, variables, 2 * variables + 2, [2, 2, 2, 3, 3, 3, 4]);
    const facts = random.below(3) === 0 ? [[random.signed(1)]] : [];
    const puzzle = {
      variables,
      clauses: [...facts, ...clauses],
      order: random.literals(variables),
    };
    const trail = firstConflict(puzzle);
    if (trail && wanted(trail)) return puzzle;
  }
}

/** Follows the puzzle's decisions, and returns the trail if they lead to a conflict. */
function firstConflict({ clauses, order }: Puzzle): Trail | undefined {
  const trail = new Trail(new ClauseSet(clauses));
  for (trail.propagate(); !trail.conflict; trail.propagate()) {
    const decision = trail.firstFree(order);
    if (decision === undefined) return undefined;
    trail.decide(decision);
  }
  return trail.level > 0 ? trail : undefined;
}

function levelOf({ assignments }: Trail, falseLiteral: number): number {
  return assignments.get(-falseLiteral)?.level ?? 0;
}

function judged(learn: Learn, aim: Aim): Game {
  return (puzzle, reject) => {
    // While a formula is shrunk, it may lose its conflict.
    const trail = firstConflict(puzzle);
    return {
      evidence: () => (trail ? [callEvidence(trail)] : []),
      explain(rule, message) {
        if (trail && SHOWN_WITH_GRAPH.includes(rule))
          fail("wrong-result", message, [callEvidence(trail), analyse(trail)]);
      },
      play() {
        if (!trail?.conflict) return;
        const result = learn(entriesOf(trail), [...trail.conflict]);
        const { clause, level } = (result ?? {}) as { clause?: unknown; level?: unknown };
        const literals = new Set(
          new Claims(puzzle, reject).literals(clause, "The result's clause"),
        );
        judgeAsserting(trail, [...literals], reject);
        if (aim === "first") judgeFirst(trail, [...literals], reject);
        if (aim === "level") judgeLevel(trail, [...literals], level, reject);
      },
    };
  };
}

function entriesOf({ assignments }: Trail): TrailEntry[] {
  return [...assignments.values()].map(({ literal, level, reason }) => ({
    literal,
    level,
    reason: reason ? [...reason] : null,
  }));
}

function callEvidence(trail: Trail): Evidence {
  const rows = entriesOf(trail).map(
    ({ literal, level, reason }) =>
      `  { literal: ${literal}, level: ${level}, reason: ${reason && show(reason)} },\n`,
  );
  const text = `learnFirstUip([\n${rows.join("")}], ${show(trail.conflict ?? [])})`;
  return { type: "text", title: "The call", text };
}

function judgeAsserting(trail: Trail, clause: number[], reject: Reject): void {
  const said = `The clause ${show(clause)}`;
  const notFalse = clause.find((literal) => !trail.assignments.has(-literal));
  if (notFalse) {
    reject(
      "not-false",
      `${said} holds ${notFalse}, which is not false. Every literal of a learnt clause is the negation of one on the trail.`,
    );
  }
  const reasons = entriesOf(trail).flatMap(({ reason }) => (reason ? [reason] : []));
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
function causesOfConflict({ assignments, conflict }: Trail): Set<number> {
  const causes = new Set(conflict);
  for (const literal of causes) {
    for (const cause of assignments.get(-literal)?.reason ?? []) causes.add(cause);
  }
  return causes;
}

function judgeFirst(trail: Trail, clause: number[], reject: Reject): void {
  const { learnt } = analyse(trail);
  const stray = clause.find((literal) => !learnt.includes(literal));
  if (stray === undefined) return;
  const said = `The clause ${show(clause)} follows, but the first-UIP clause is ${show(learnt)}`;
  if (levelOf(trail, stray) === trail.level)
    reject("past-uip", `${said}: going back to ${-stray} is going too far.`);
  reject("stray", `${said}, which has no need of ${stray}.`);
}

function judgeLevel(trail: Trail, clause: number[], level: unknown, reject: Reject): void {
  const levels = clause.map((literal) => levelOf(trail, literal));
  const expected = Math.max(0, ...levels.filter((other) => other < trail.level));
  if (level === expected) return;
  reject(
    "level",
    `The level is ${describe(level)}, and should be ${expected}: the literals of the clause ${show(clause)} have the levels ${show(levels)}.`,
  );
}
