import { Claims, type Reject } from "../common/sat/claims";
import { edgeCases } from "../common/sat/edge-cases";
import { clausesText, copyOf, examine, type Game } from "../common/sat/examine";
import { ClauseSet, show, variablesUpTo } from "../common/sat/logic";
import { anyPuzzle, disguise, Random, type Puzzle } from "../common/sat/puzzles";

type Propagate = (clauses: number[][], assigned: number[]) => unknown;
type Shape = "nothing" | "one-round" | "chain" | "conflict";

interface Cases {
  seed: number;
  sizes: number[];
  each: number;
  /** Taken in turn. */
  shapes: Shape[];
  tidy?: boolean;
}

export function randomCases(propagate: Propagate, cases: Cases): void {
  const { seed, sizes, each, shapes, tidy = false } = cases;
  const random = new Random(seed);
  for (const variables of sizes) {
    for (let i = 0; i < each; i++) {
      examine(judged(propagate, tidy), caseOf(random, variables, shapes[i % shapes.length]));
    }
  }
}

/** Random cases, and then one in which `length` literals force one another in a row. */
export function chains(propagate: Propagate, cases: Cases, length: number): void {
  randomCases(propagate, cases);
  const clauses = variablesUpTo(length).map((variable) => [-variable, variable + 1]);
  const chain = { variables: length + 1, clauses, order: [1] };
  examine(judged(propagate, false), disguise(new Random(cases.seed), chain));
}

export function oddCases(propagate: Propagate): void {
  for (const puzzle of edgeCases()) {
    for (const count of [0, 1]) {
      examine(judged(propagate, false), { ...puzzle, order: puzzle.order.slice(0, count) });
    }
  }
}

/** Here a puzzle's `order` is the literals that are true at the start. */
function caseOf(random: Random, variables: number, shape: Shape): Puzzle {
  for (;;) {
    const count = 1 + random.below(2 * variables);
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

function judged(propagate: Propagate, tidy: boolean): Game {
  const callText = ({ clauses, order }: Pick<Puzzle, "clauses" | "order">): string =>
    `unitConsequences(${clausesText(clauses)}, ${show(order)})`;
  return (puzzle, reject) => ({
    evidence: () => [{ type: "text", title: "The call", text: callText(puzzle) }],
    play() {
      const [clauses, order] = [copyOf(puzzle).clauses, [...puzzle.order]];
      const result = propagate(clauses, order);
      // A wrong result has cost the other checks already.
      if (!tidy) return judge(puzzle, result, reject);
      if (JSON.stringify(clauses) !== JSON.stringify(puzzle.clauses))
        reject("changed", `The call changed its clauses to ${JSON.stringify(clauses)}.`);
      if (show(order) !== show(puzzle.order))
        reject("changed", `The call changed its argument assigned to ${show(order)}.`);
      const listed = Array.isArray(result) ? result : [];
      if (new Set(listed).size < listed.length)
        reject("repeated", `The result, ${show(listed)}, lists a literal twice.`);
    },
  });
}

function judge(puzzle: Puzzle, result: unknown, reject: Reject): void {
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
