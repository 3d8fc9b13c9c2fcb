import type { Search } from "racelab";
import { allowSteps, fail, tryForSteps, type Evidence } from "racelab/checks";
import { findMissedJump, type ImplicationGraph } from "../common/sat/conflict-analysis";
import { callEvidence, copyOf, examine, stepsFor } from "../common/sat/examine";
import { show } from "../common/sat/logic";
import type { Puzzle } from "../common/sat/puzzles";
import { Referee, type Call, type Rules } from "./referee";

export type Solver = (
  formula: { variables: number; clauses: number[][] },
  search: Search,
) => unknown;

export function play(solve: Solver, puzzle: Puzzle, rules: Rules): void {
  examine(stepsFor(puzzle), (reject) => {
    const referee = new Referee(puzzle, rules, reject);
    const evidence = (): Evidence[] => callEvidence(referee.calls, ["Call", "Returned"], callRow);
    // A slow solver that misses its jumps runs out of steps before it runs out of decisions.
    const outOfSteps = (): Evidence[] =>
      (rules.needsJumps && missedJumpEvidence(puzzle, referee)) || evidence();
    let conflicts = 0;
    const search: Search = {
      decide(assigned) {
        const decision = referee.decide(assigned);
        // Decisions are counted, so the steps need only stop a loop that asks for none.
        allowSteps(stepsFor(puzzle), outOfSteps);
        return decision;
      },
      learn(clause) {
        referee.learn(clause);
        if (++conflicts === puzzle.enoughConflicts) tryForSteps(0);
      },
    };
    return {
      play: () => referee.judge(solve(copyOf(puzzle), search)),
      evidence,
      explain: (rule, message) => {
        if (rule === "budget" && !puzzle.enoughConflicts)
          explainMissedJump(puzzle, referee, message);
      },
    };
  });
}

function missedJump(
  puzzle: Puzzle,
  referee: Referee,
): { graph: ImplicationGraph; text: string } | undefined {
  const missed = findMissedJump(puzzle, referee.audit.retreats);
  if (!missed) return undefined;
  const { graph, kept } = missed;
  const { from, to } = graph.jump;
  const text =
    `A conflict at level ${from} teaches the clause ${show(graph.learnt)}, in which the decisions of levels ${to + 1} to ${from - 1} play no part. ` +
    `The solver could have jumped back ${from - to} levels, to level ${to}, but went back only to level ${kept}, and so meets the same conflict again and again.`;
  return { graph, text };
}

function explainMissedJump(puzzle: Puzzle, referee: Referee, message: string): void {
  const missed = missedJump(puzzle, referee);
  if (missed) fail("limit", `${message} ${missed.text}`, [missed.graph]);
}

function missedJumpEvidence(puzzle: Puzzle, referee: Referee): Evidence[] | undefined {
  const missed = missedJump(puzzle, referee);
  return (
    missed && [{ type: "text", title: "Where the steps went", text: missed.text }, missed.graph]
  );
}

function callRow({ literals, result }: Call): string[] {
  return result === undefined
    ? [`learn(${show(literals)})`, ""]
    : [`decide(${show(literals)})`, `${result}`];
}
