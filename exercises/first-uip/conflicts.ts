// Trails that end in a conflict. They are built directly, since few formulas lead to the odd ones.
import { analyse, type Conflict } from "../common/sat/conflict-analysis";
import { variablesUpTo } from "../common/sat/logic";
import type { Random } from "../common/sat/puzzles";
import { shorter } from "../common/sat/shrink";

export interface TrailEntry {
  literal: number;
  level: number;
  reason: number[] | null;
}

export interface Input {
  trail: TrailEntry[];
  conflict: number[];
}

export interface Outline {
  /** How many literals are forced on each level, from 0. The last level has at least one. */
  forced: number[];
  /** The most causes that a reason has, besides the one of its own level. */
  causes: number;
  /** That one is always the literal before it, so that resolution takes each in turn. */
  inRow?: boolean;
}

export function conflictOf({ trail, conflict }: Input): Conflict {
  const assignments = new Map(
    trail.map(({ literal, level, reason }) => [
      literal,
      { literal, level, ...(reason && { reason }) },
    ]),
  );
  return { assignments, conflict, level: trail[trail.length - 1].level };
}

export function levelOf({ assignments }: Conflict, falseLiteral: number): number {
  return assignments.get(-falseLiteral)?.level ?? 0;
}

/** Its literals are 1, 2, 3 and so on. */
export function build(random: Random, { forced, causes, inRow }: Outline): Input {
  const trail: TrailEntry[] = [];
  let start = 0;
  const ofLevel = (): number => start + 1 + random.below(trail.length - start);
  const recent = (): number => Math.max(ofLevel(), ofLevel());
  // Levels that nothing later rests on make for long jumps.
  const usable: number[] = [];
  const some = (count: number): number[] =>
    variablesUpTo(count).map(() =>
      usable.length === 0 || random.oneIn(3) ? recent() : random.pick(usable),
    );
  const clauseOf = (literals: number[]): number[] => random.shuffled([...new Set(literals)]);
  const aloof = random.pick([0, 0, 0, 1, 2, 3, 4]);
  forced.forEach((count, level) => {
    start = trail.length;
    if (level > 0) trail.push({ literal: start + 1, level, reason: null });
    for (let made = 0; made < count; made++) {
      const literal = trail.length + 1;
      const isFact = level === 0 && (made === 0 || random.oneIn(2));
      const from = isFact
        ? []
        : [inRow ? trail.length : recent(), ...some(random.below(causes + 1))];
      trail.push({ literal, level, reason: clauseOf([literal, ...from.map((cause) => -cause)]) });
    }
    if (random.below(4) >= aloof) usable.push(...trail.slice(start).map(({ literal }) => literal));
  });
  const pair = inRow ? [trail.length, start + 1] : [recent(), recent()];
  if (pair[0] === pair[1]) pair[1] += pair[1] > start + 1 ? -1 : 1;
  return {
    trail,
    conflict: clauseOf([...pair, ...some(random.below(causes + 1))].map((cause) => -cause)),
  };
}

export function renamed({ trail, conflict }: Input, nameOf: (variable: number) => number): Input {
  const rename = (literal: number): number => Math.sign(literal) * nameOf(Math.abs(literal));
  return {
    trail: trail.map(({ literal, level, reason }) => ({
      literal: rename(literal),
      level,
      reason: reason && reason.map(rename),
    })),
    conflict: conflict.map(rename),
  };
}

/** Random conflicts seldom have these traits, so each is sought in turn. */
export const TRAITS: ((trail: Conflict) => boolean)[] = [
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

/** Drops entries and literals, and numbers what is left from 1. */
export function simplerInputs(input: Input): Input[] {
  const { trail, conflict } = input;
  const variables = trail.map(({ literal }) => Math.abs(literal));
  const isNumbered = trail.every(({ literal }, at) => literal === at + 1);
  const place = (variable: number): number => variables.indexOf(variable);
  const numbered = (): Input =>
    renamed(input, (variable) => Math.sign(trail[place(variable)].literal) * (place(variable) + 1));
  const fewerCauses = (entry: TrailEntry, at: number): Input[] =>
    shorter(entry.reason ?? [], 8).map((reason) => ({
      conflict,
      trail: trail.with(at, { ...entry, reason }),
    }));
  return [
    ...(isNumbered ? [] : [numbered()]),
    ...shorter(trail).map((kept) => restricted(kept, conflict)),
    ...shorter(conflict).map((other) => ({ trail, conflict: other })),
    ...(trail.length < 40 ? trail.flatMap(fewerCauses) : []),
  ].filter(isLegal);
}

function restricted(kept: TrailEntry[], conflict: number[]): Input {
  const variables = new Set(kept.map(({ literal }) => Math.abs(literal)));
  const within = (clause: number[]): number[] => clause.filter((l) => variables.has(Math.abs(l)));
  let level = 0;
  const trail = kept.map(({ literal, reason }) => ({
    literal,
    level: reason ? level : ++level,
    reason: reason && within(reason),
  }));
  return { trail, conflict: within(conflict) };
}

/** What the lesson promises. Also, no literal was forced later than the level that implies it. */
function isLegal(input: Input): boolean {
  const trail = conflictOf(input);
  const countAt = (level: number, clause: number[]): number =>
    clause.filter((l) => trail.assignments.get(-l)?.level === level).length;
  return (
    trail.level > 0 &&
    countAt(trail.level, input.conflict) >= 2 &&
    input.trail.every(
      ({ literal, level, reason }) =>
        !reason || (reason.includes(literal) && (level === 0 || countAt(level, reason) > 0)),
    )
  );
}
