import { Claims, type Reject } from "../common/sat/claims";
import { edgeCases, smallPuzzles, untidy, withEmptyClause } from "../common/sat/edge-cases";
import { copyOf, examine, stepsFor } from "../common/sat/examine";
import { clausesCode, listCode } from "../common/sat/listing";
import { ClauseSet, show, variablesUpTo } from "../common/sat/logic";
import { largeNames, sameDigits } from "../common/sat/look-alikes";
import { anyPuzzle, Random, renamed, type Puzzle } from "../common/sat/puzzles";
import { lengthFor, rulesFor, tryOnly, type Kind, type Wish } from "../common/sat/rules";
import { backwardChain, chain, fan } from "../common/sat/shapes";
import { shorter, simplerPuzzles } from "../common/sat/shrink";

type Propagate = (clauses: number[][], assigned: number[]) => unknown;
type Shape = "nothing" | "one-round" | "chain" | "conflict";

/**
 * `tidy` looks only at the arguments and at repeats, since a wrong result has cost other checks
 * already. `again` calls as a solver does, with one array of clauses that grows.
 */
type Aim = "result" | "tidy" | "all" | "again";

const SHAPES: Shape[] = ["nothing", "one-round", "chain", "chain", "conflict"];

const shaped = (...shapes: Shape[]): Kind<Puzzle> => ({
  draw: (random, { size }) => caseOf(random, size, random.pick(shapes)),
});

/** Here a puzzle's `order` is the literals that are true at the start. */
export const rules = rulesFor<Puzzle, Propagate, Aim>({
  aims: ["result", "tidy", "all", "again"],
  kinds: {
    oneRound: shaped("one-round", "one-round", "nothing"),
    rounds: shaped("chain"),
    conflict: shaped("conflict"),
    any: shaped(...SHAPES),
    small: {
      all: () => [
        ...smallPuzzles([[], [1], [-1, 2]]),
        ...edgeCases().flatMap((puzzle) => [0, 1].map((count) => given(puzzle, count))),
      ],
    },
    untidy: {
      draw(random, { size }) {
        const puzzle = untidy(random, caseOf(random, size, random.pick(SHAPES)));
        return random.oneIn(10) ? withEmptyClause(random, puzzle) : puzzle;
      },
    },
    alike: {
      draw(random, wish) {
        if (random.oneIn(6)) return given(sameDigits(random, false), random.below(2));
        const puzzle = caseOf(random, wish.size, random.pick(SHAPES));
        return renamed(puzzle, largeNames(random, puzzle.variables, wish));
      },
    },
    chain: { draw: (random, wish) => given(chain(random, lengthFor(random, wish)), 1) },
    wholeChain: { draw: (random, { size }) => given(chain(random, size, false), 1) },
    wide: {
      draw(random, wish) {
        const width = lengthFor(random, wish);
        const puzzle = fan(random, width);
        if (random.oneIn(2)) return given(puzzle, 1);
        // Just the long clause, with all but a few of its literals false. One of those may be true.
        const clause = puzzle.clauses[width];
        const literals = random.oneIn(2) ? clause : random.shuffled(clause);
        const order = literals.slice(0, clause.length - random.below(3)).map((l) => -l);
        if (random.oneIn(4)) order[order.length - 1] *= -1;
        return { ...puzzle, clauses: [clause], order };
      },
    },
    // Long clauses of several lengths in a row, with every literal open, so nothing is forced.
    open: {
      draw(random, wish) {
        const variables = lengthFor(random, wish);
        const clauses = [0, 1, 2, 3, 4, 5].map((fewer) => variablesUpTo(variables - fewer));
        return { variables, clauses, order: [] };
      },
      rigid: true,
    },
    longChain: {
      all: () => [given(backwardChain(Random.fixed(), 3), 1)],
      asked: { between: [1100, 5000], draws: [longChain] },
      rigid: true,
    },
  },
  simpler: (puzzle) => [
    ...simplerPuzzles(puzzle),
    ...shorter(puzzle.order).map((order) => ({ ...puzzle, order })),
  ],
  judge(propagate, puzzle, aim) {
    const clauses: number[][] = [];
    for (const call of callsFor(puzzle, aim)) {
      clauses.push(...copyOf(call).clauses.slice(clauses.length));
      const inUse = new Set([...call.clauses.flat(), ...call.order].map(Math.abs)).size;
      examine(stepsFor(call, inUse), (reject) => ({
        play() {
          const assigned = [...call.order];
          const result = propagate(clauses, assigned);
          if (aim !== "tidy") judgeResult(call, result, reject);
          if (aim !== "result") judgeTidiness(call, clauses, assigned, result, reject);
        },
      }));
    }
  },
  preamble: [
    "let clauses: number[][], assigned: number[];",
    "const sorted = (literals: number[] | null) => JSON.stringify(literals && [...literals].sort((a, b) => a - b));",
  ],
  code(puzzle, aim) {
    const lines = callsFor(puzzle, aim).flatMap((call, at, calls) => {
      const added = call.clauses.slice(calls[at - 1]?.clauses.length ?? Infinity);
      const { reasons, conflict } = new ClauseSet(call.clauses).propagate(call.order);
      const expected = conflict ? "null" : listCode([...reasons.keys()]);
      const assigned = listCode(call.order);
      return [
        ...(at === 0 ? [`clauses = ${clausesCode(call.clauses)}`] : []),
        ...(added.length > 0 ? [`clauses.push(...${clausesCode(added)})`] : []),
        `assigned = ${assigned}`,
        `assert(sorted(unitConsequences(clauses, assigned)) === sorted(${expected}))`,
      ];
    });
    return lines.join(";\n");
  },
});

function given(puzzle: Puzzle, count: number): Puzzle {
  return { ...puzzle, order: puzzle.order.slice(0, count) };
}

function longChain(random: Random, wish: Wish): Puzzle {
  tryOnly(wish, 6 * wish.size ** 2);
  return given(backwardChain(random, wish.size), 1);
}

function callsFor(puzzle: Puzzle, aim: Aim): Puzzle[] {
  if (aim !== "again") return [puzzle];
  const earlier = { ...puzzle, clauses: puzzle.clauses.slice(0, -1) };
  return [earlier, given(earlier, 0), puzzle];
}

function caseOf(random: Random, variables: number, shape: Shape): Puzzle {
  for (;;) {
    const count = 1 + random.below(2 * Math.min(variables, 20));
    const whole = anyPuzzle(random, variables, count, [1, 2, 2, 2, 2, 2, 3, 3, 3, 4]);
    const puzzle = { ...whole, order: whole.order.slice(0, random.below(variables)) };
    if (shapeOf(puzzle) === shape) return puzzle;
  }
}

function shapeOf({ clauses, order }: Puzzle): Shape {
  const { reasons, conflict } = new ClauseSet(clauses).propagate(order);
  if (conflict) return "conflict";
  const forced = [...reasons].filter(([, reason]) => reason);
  if (forced.length === 0) return "nothing";
  const direct = forced.every(([literal, reason = []]) =>
    reason.every((other) => other === literal || order.includes(-other)),
  );
  return direct ? "one-round" : "chain";
}

function judgeTidiness(
  puzzle: Puzzle,
  clauses: number[][],
  assigned: number[],
  result: unknown,
  reject: Reject,
): void {
  if (JSON.stringify(clauses) !== JSON.stringify(puzzle.clauses))
    reject("changed", `The call changed its clauses to ${JSON.stringify(clauses)}.`);
  if (JSON.stringify(assigned) !== JSON.stringify(puzzle.order))
    reject("changed", `The call changed its argument assigned to ${show(assigned)}.`);
  const listed = Array.isArray(result) ? result : [];
  if (new Set(listed).size < listed.length)
    reject("repeated", `The result, ${show(listed)}, lists a literal twice.`);
}

function judgeResult(puzzle: Puzzle, result: unknown, reject: Reject): void {
  const { reasons, conflict } = new ClauseSet(puzzle.clauses).propagate(puzzle.order);
  const expected = show(reasons.keys());
  if (result === null) {
    if (conflict) return;
    reject(
      "no-conflict",
      `The result is null, but no clause becomes false. It should be ${expected}.`,
    );
  }
  const literals = new Set(new Claims(puzzle, reject).literals(result, "The result"));
  const said = `The result is ${show(literals)}`;
  if (conflict) {
    const when = reasons.size > 0 ? `propagation makes ${expected} true, and then ` : "";
    reject(
      "conflict",
      `${said}, and should be null: ${when}the clause ${show(conflict)} is false.`,
    );
  }
  const extra = [...literals].find((literal) => !reasons.has(literal));
  if (extra) reject("extra", `${said}, but no clause forces ${extra}. It should be ${expected}.`);
  for (const [literal, reason] of reasons) {
    if (literals.has(literal)) continue;
    if (!reason)
      reject("dropped", `${said}, which lacks ${literal}, one of the assigned literals.`);
    reject("missed", `${said}, which lacks ${literal}: the clause ${show(reason)} forces it.`);
  }
}
