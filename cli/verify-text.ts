import { draftExplanations, SURVIVORS_FILE } from "../exercises/survivors";
import type { ExerciseReport } from "../exercises/verify-exercise";
import type { MutationReport } from "../exercises/verify-mutants";
import { printable } from "./output";

export function reportToText(report: ExerciseReport): string {
  const { id, passed, answers, maxScore, problems, mutation } = report;
  const width = Math.max(...answers.map(({ name }) => name.length));
  const round = (points: number): number => Number(points.toFixed(6));
  const lines = [
    ...problems,
    ...answers.flatMap((answer) => [
      `${answer.problems.length > 0 ? "WRONG" : "ok   "} ${answer.name.padEnd(width)}  ${round(answer.score)}/${round(maxScore)}`,
      ...answer.problems.map((problem) => `        ${problem}`),
    ]),
    ...(mutation ? mutationLines(mutation) : []),
  ];
  const heading = `${id}: ${passed ? "verified" : "NOT VERIFIED"}`;
  return [heading, ...lines.map((line) => `  ${printable(line)}`.trimEnd()), ""].join("\n");
}

function mutationLines({ tried, survivors, stale }: MutationReport): string[] {
  const unexplained = survivors.filter(({ why }) => !why);
  const lines = [
    `Mutants: ${tried} tried, ${tried - survivors.length} caught, ${survivors.length - unexplained.length} explained, ${unexplained.length} unexplained.`,
    ...survivors.map(({ solution, line, mutant, why, undecidedBy }) => {
      const remark = undecidedBy ? ` (${undecidedBy} reached no verdict)` : "";
      return `${why ? "explained" : "SURVIVED "} ${solution}:${line}  ${mutant}${remark}`;
    }),
    ...stale.map(({ solution, mutant, cause }) => `STALE     ${solution}  ${mutant} (${cause})`),
  ];
  if (stale.length > 0) lines.push(`Take what is stale out of ${SURVIVORS_FILE}.`);
  if (unexplained.length > 0) {
    lines.push(
      `Strengthen the checks, or say in ${SURVIVORS_FILE} why each survivor is still correct:`,
      "",
      ...draftExplanations(unexplained).trimEnd().split("\n"),
    );
  }
  return lines;
}
