// What check() tells a student about their cells, apart from the verdict.
import type { Exercise } from "../exercises/exercise";
import type { ExerciseResult } from "../grader/result";
import { typeNote } from "../grader/types/note";
import type { LiveCells } from "./history";
import { KERNEL } from "./kernelspec";
import { markerLine } from "./marker";
import type { Session } from "./session";

export function neverRun(session: Session, id: string | undefined): string {
  const advice =
    id === undefined
      ? "No answer has been run since the kernel started. Run your answer cells, then check again."
      : `Your answer to ${id} has not been run since the kernel started. ` +
        `Run the cell that starts with "${markerLine(id)}", then check again.`;
  if (session.kernel === "racelab") return advice;
  return (
    `${advice} This is tslab's own kernel, where only the cells that run after the first import ` +
    `of "racelab" are seen. To switch, run \`racelab lab\` in a terminal, and pick ` +
    `"${KERNEL.display_name}" under Kernel → Change Kernel.`
  );
}

/** The grader's result, with what only the running kernel knows. The verdicts stay as they are. */
export function withRemarks(
  result: ExerciseResult,
  exercise: Exercise,
  live: LiveCells,
): ExerciseResult {
  const remarks = [
    typeErrorRemark(result, live),
    displacedRemark(exercise, live),
    heldBackRemark(result, exercise),
  ];
  const notes = [...(result.notes ?? []), ...remarks.filter((remark) => remark !== undefined)];
  return { ...result, notes };
}

/** For an error that stopped the cell but is in no part of the answer, so that marking never sees it. */
function typeErrorRemark(
  { checks, hasTypeError }: ExerciseResult,
  { answer }: LiveCells,
): string | undefined {
  const [first] = answer?.typeErrors ?? [];
  if (!first || hasTypeError) return undefined;
  // A syntax error or an unknown name is in the verdict already.
  if (checks.some(({ violation }) => violation?.kind === "compile")) return undefined;
  return typeNote(`line ${first.line}`, first.message);
}

function displacedRemark(
  { id, entry }: Exercise,
  { answer, displaced }: LiveCells,
): string | undefined {
  if (!answer || !displaced) return undefined;
  return (
    `This checks the ${entry} that you ran last, in cell [${answer.count}], which lacks the line ` +
    `"${markerLine(id)}". Marking takes the cell that was handed out for the answer, ` +
    "so make sure that this code is in that cell."
  );
}

function heldBackRemark({ status }: ExerciseResult, { checks }: Exercise): string | undefined {
  if (status !== "passed" || !checks.some((check) => check.heldBack)) return undefined;
  return "Marking also runs checks that are held back from this notebook.";
}
