// Seeded formulas, each with the adversary that decides on it.
import { findModel } from "./find-model";
import { variablesUpTo, type Clause, type Formula } from "./logic";

export interface Puzzle extends Formula {
  /** One literal per variable. The adversary decides the first whose variable is unassigned. */
  order: readonly number[];
  /** Set if it has no model, and a whole search could take too long: this many conflicts will do. */
  enoughConflicts?: number;
}

export class Random {
  constructor(private readonly next: () => number) {}

  /** The same draws each time, for an input that has no seed. */
  static fixed(): Random {
    let state = 1;
    return new Random(() => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647);
  }

  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** The variables 1 to `count` in a random order, each with a random sign. */
  literals(count: number): number[] {
    return this.shuffled(variablesUpTo(count)).map((variable) => this.signed(variable));
  }

  signed(variable: number): number {
    return this.below(2) ? variable : -variable;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]);
  }
}

/** Random clauses of three literals, a few of two or four, at about the density where search is hardest. */
export function randomPuzzle(random: Random, variables: number, satisfiable: boolean): Puzzle {
  for (;;) {
    const puzzle = anyPuzzle(random, variables, 4 * variables, [2, 3, 3, 3, 3, 3, 3, 3, 3, 4]);
    if ((findModel(puzzle) !== undefined) === satisfiable) return puzzle;
  }
}

/** `count` clauses, each as wide as one of `widths`. */
export function anyPuzzle(
  random: Random,
  variables: number,
  count: number,
  widths: number[],
): Puzzle {
  const clause = (): Clause => {
    const width = Math.min(variables, widths[random.below(widths.length)]);
    const chosen = new Set<number>();
    while (chosen.size < width) chosen.add(1 + random.below(variables));
    return [...chosen].map((variable) => random.signed(variable));
  };
  const clauses = Array.from({ length: count }, clause);
  return { variables, clauses, order: random.literals(variables) };
}

/** Every clause over all the variables: unsatisfiable, and with no conflict until the last but one is decided. */
export function allClauses(variables: number): Formula {
  const clauses = variablesUpTo(variables).reduce<Clause[]>(
    (shorter, variable) =>
      shorter.flatMap((start) => [variable, -variable].map((l) => [...start, l])),
    [[]],
  );
  return { variables, clauses };
}

/** One pigeon more than there are holes, and no two in a hole: unsatisfiable. */
export function pigeonhole(holes: number): Formula {
  const pigeons = variablesUpTo(holes + 1).map((pigeon) =>
    variablesUpTo(holes).map((hole) => (pigeon - 1) * holes + hole),
  );
  const clashes = pigeons.flatMap((seats, index) =>
    pigeons.slice(0, index).flatMap((other) => seats.map((seat, hole) => [-seat, -other[hole]])),
  );
  return { variables: holes * (holes + 1), clauses: [...pigeons, ...clashes] };
}

/**
 * Buries an unsatisfiable `core` under decisions. Each letter of `plan` is one decision, made before
 * any on the core: `.` is irrelevant, and `G` is a guard. The core counts only while every guard
 * stands as decided, so the formula is satisfiable exactly when there is a guard.
 */
export function trap(core: Formula, plan: string): Puzzle {
  const decisions = [...plan].map((_, index) => core.variables + 2 * index + 1);
  const guards = decisions.filter((_, index) => plan[index] === "G");
  // Each is tied to a twin, so that it occurs with both signs and cannot be set as a pure literal.
  const twins = decisions.flatMap((variable) => [
    [-variable, variable + 1],
    [variable, -(variable + 1)],
  ]);
  const guarded = core.clauses.map((clause) => [...guards.map((guard) => -guard), ...clause]);
  return {
    variables: core.variables + 2 * plan.length,
    clauses: [...guarded, ...twins],
    order: [...decisions.flatMap((v) => [v, v + 1]), ...variablesUpTo(core.variables)],
  };
}

/** Variable 1 becomes the first of `names`, and so on. A negative name swaps the signs. */
export function renamed({ clauses, order }: Puzzle, names: readonly number[]): Puzzle {
  const rename = (literal: number): number => Math.sign(literal) * names[Math.abs(literal) - 1];
  return {
    variables: Math.max(0, ...names.map(Math.abs)),
    clauses: clauses.map((clause) => clause.map(rename)),
    order: order.map(rename),
  };
}

/** The same puzzle with other numbers and signs, and its clauses in another order. */
export function disguise(random: Random, puzzle: Puzzle): Puzzle {
  const clauses = random.shuffled(puzzle.clauses).map((clause) => random.shuffled(clause));
  return renamed({ ...puzzle, clauses }, random.literals(puzzle.variables));
}

const DEEP = 250;

/** A trap with `irrelevant` decisions. Its guards may come early, late or far apart. */
export function anyTrap(random: Random, irrelevant: number, guards: number): Puzzle {
  const letters = [..."G".repeat(guards), ...".".repeat(irrelevant)];
  // A deep trap is there for its length, so one jump must cross all of it.
  const plan = (irrelevant > DEEP ? letters : random.shuffled(letters)).join("");
  return disguise(random, trap(random.oneIn(2) ? allClauses(3) : pigeonhole(2), plan));
}
