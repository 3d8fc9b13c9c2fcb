import type { Search } from "racelab";
import { allowSteps, fail, type Evidence } from "racelab/checks";
import { findMissedJump } from "../shared/sat/conflict-analysis";
import { callEvidence, copyOf, formulaEvidence, stepsFor, type Game } from "../shared/sat/examine";
import { show } from "../shared/sat/logic";
import type { Puzzle } from "../shared/sat/puzzles";
import { Referee, type Call, type Rules } from "./referee";

export type Solver = (
  formula: { variables: number; clauses: number[][] },
  search: Search,
) => unknown;

export function refereed(solve: Solver, rules: Rules): Game {
  return (puzzle, reject) => {
    const referee = new Referee(puzzle, rules, reject);
    const evidence = (): Evidence[] => [
      formulaEvidence(puzzle),
      ...callEvidence(referee.calls, ["Call", "Returned"], callRow),
    ];
    const search: Search = {
      decide(assigned) {
        const decision = referee.decide(assigned);
        // Decisions are counted, so the steps need only stop a loop that asks for none.
        allowSteps(stepsFor(puzzle), evidence);
        return decision;
      },
      learn: (clause) => referee.learn(clause),
    };
    return {
      play: () => referee.judge(solve(copyOf(puzzle), search)),
      evidence,
      explain: (rule, message) => {
        if (rule === "budget") explainMissedJump(puzzle, referee, message);
      },
    };
  };
}

function explainMissedJump(puzzle: Puzzle, referee: Referee, message: string): void {
  const missed = findMissedJump(puzzle, referee.audit.retreats);
  if (!missed) return;
  const { graph, kept } = missed;
  const { from, to } = graph.jump;
  fail(
    "limit",
    `${message} A conflict at level ${from} teaches the clause ${show(graph.learnt)}, in which the decisions of levels ${to + 1} to ${from - 1} play no part. ` +
      `The solver could have jumped back ${from - to} levels, to level ${to}, but went back only to level ${kept}, and so meets the same conflict again and again.`,
    [graph],
  );
}

function callRow({ literals, result }: Call): string[] {
  return result === undefined
    ? [`learn(${show(literals)})`, ""]
    : [`decide(${show(literals)})`, `${result}`];
}
