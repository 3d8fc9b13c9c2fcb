import type { ExerciseResult, Result } from "../result";
import type { Submission } from "../submission";
import type { Lateness } from "./lateness";
import { LATE, OVERALL, type StudentOverrides } from "./overrides";

/** What a person has still to do about one submission. */
export interface Review {
  reasons: string[];
  /** The ids of the written questions that have no mark. */
  unmarked: string[];
  /** False while some part has no mark, so that the total is only a lower bound. */
  isFinal: boolean;
}

function whyUndecided({ id, checks }: ExerciseResult): string[] {
  const check = checks.find(({ status }) => status === "inconclusive");
  const feature = check?.violation?.unsupported;
  if (feature) return [`${id}: ${feature} is valid TypeScript that racelab cannot run.`];
  return check ? [`${id}: ${check.note ?? `“${check.name}” reached no verdict.`}`] : [];
}

/** A mark for an item settles that item. An `overall` row says that the rest has been seen. */
export function reviewOf(
  result: Result,
  { problems = [], doubts = [] }: Submission,
  lateness?: Lateness,
  overrides: StudentOverrides = new Map(),
): Review {
  const overall = overrides.get(OVERALL);
  if (overall?.score !== undefined) return { reasons: [], unmarked: [], isFinal: true };

  const flagged = result.exercises.filter(({ status }) => status === "needs-review");
  const open = flagged.filter(({ automaticScore }) => automaticScore === undefined);
  const unmarked = (result.questions ?? []).filter(({ score }) => score === undefined);
  const areProblemsSeen = open.length === 0 && (flagged.length > 0 || overall !== undefined);
  const reasons = [
    ...(areProblemsSeen ? [] : problems),
    ...(overall ? [] : doubts),
    ...open.flatMap(whyUndecided),
    ...(lateness?.doubt && !overrides.has(LATE) ? [lateness.doubt] : []),
  ];
  const isFinal = open.length + unmarked.length === 0;
  return { reasons, unmarked: unmarked.map(({ id }) => id), isFinal };
}
