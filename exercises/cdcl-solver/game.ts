// Runs a solver on one puzzle, and turns a fault into feedback on as small a formula as shows it.
import type { Search } from "racelab";
import { fail, type Evidence } from "racelab/checks";
import { findMissedJump } from "../shared/sat/conflict-analysis";
import { show } from "../shared/sat/logic";
import type { Puzzle } from "../shared/sat/puzzles";
import { shrink } from "../shared/sat/shrink";
import { Referee, type Call, type Fault, type Rules } from "./referee";

export type Solver = (
  formula: { variables: number; clauses: number[][] },
  search: Search,
) => unknown;

const CALLS_SHOWN = 10;
const CLAUSES_IN_A_MESSAGE = 12;
/** Finding these again on each smaller formula would use up the solver's steps. */
const TOO_SLOW_TO_SHRINK = ["budget", "stuck"];

/** Fails the check unless the solver gets the puzzle right. */
export function examine(solve: Solver, puzzle: Puzzle, rules: Rules): void {
  const fault = findFault(solve, puzzle, rules);
  if (!fault) return;
  const smallest = TOO_SLOW_TO_SHRINK.includes(fault.rule)
    ? puzzle
    : shrink(puzzle, (smaller) => findFault(solve, smaller, rules)?.rule === fault.rule);

  // Once more, failing on the spot, so that the verdict can name the solver's line.
  const referee: Referee = new Referee(smallest, rules, (again) =>
    report(again, smallest, referee),
  );
  try {
    play(solve, smallest, referee);
  } catch (error) {
    if (error instanceof Error && smallest.clauses.length <= CLAUSES_IN_A_MESSAGE) {
      error.message += ` (on the formula ${formulaText(smallest)})`;
    }
    throw error;
  }
  fail(
    "wrong-result",
    `${fault.message} It does not happen every time: does the solver keep anything from one call to the next?`,
    [formulaEvidence(puzzle)],
  );
}

function play(solve: Solver, { variables, clauses }: Puzzle, referee: Referee): void {
  const search: Search = {
    decide: (assigned) => referee.decide(assigned),
    learn: (clause) => referee.learn(clause),
  };
  referee.judge(solve({ variables, clauses: clauses.map((clause) => [...clause]) }, search));
}

function findFault(solve: Solver, puzzle: Puzzle, rules: Rules): Fault | undefined {
  // The solver may catch what stops it, so the first fault is kept here.
  let first: Fault | undefined;
  const referee = new Referee(puzzle, rules, (fault) => {
    first ??= fault;
    throw new Error(fault.message);
  });
  try {
    play(solve, puzzle, referee);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    first ??= { rule: `threw ${error.name}`, message: `The solver threw ${error}.` };
  }
  return first;
}

function report({ rule, message }: Fault, puzzle: Puzzle, referee: Referee): never {
  const missed = rule === "budget" ? findMissedJump(puzzle, referee.audit.retreats) : undefined;
  if (missed) {
    const { graph, kept } = missed;
    const { from, to } = graph.jump;
    fail(
      "limit",
      `${message} A conflict at level ${from} teaches the clause ${show(graph.learnt)}, in which the decisions of levels ${to + 1} to ${from - 1} play no part. ` +
        `The solver could have jumped back ${from - to} levels, to level ${to}, but went back only to level ${kept}, and so meets the same conflict again and again.`,
      [graph],
    );
  }
  fail(TOO_SLOW_TO_SHRINK.includes(rule) ? "limit" : "wrong-result", message, [
    formulaEvidence(puzzle),
    ...callEvidence(referee.calls),
  ]);
}

function formulaText({ variables, clauses }: Puzzle): string {
  return `{ variables: ${variables}, clauses: [${clauses.map(show).join(", ")}] }`;
}

function formulaEvidence(puzzle: Puzzle): Evidence {
  return { type: "text", title: "The formula", text: formulaText(puzzle) };
}

function callEvidence(calls: readonly Call[]): Evidence[] {
  if (calls.length === 0) return [];
  const rows = calls
    .slice(-CALLS_SHOWN)
    .map(({ literals, result }) =>
      result === undefined
        ? [`learn(${show(literals)})`, ""]
        : [`decide(${show(literals)})`, `${result}`],
    );
  const title =
    rows.length < calls.length ? `The solver's last ${rows.length} calls` : "The solver's calls";
  return [{ type: "table", title, columns: ["Call", "Returned"], rows }];
}
