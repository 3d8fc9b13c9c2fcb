// From all that a student handed in to the one submission that counts.
import type { Exercise } from "../../exercises/exercise";
import { mentions } from "../answers/marks";
import type { Document, Submission } from "../submission";
import { Allowance, readFiles, type Contents } from "./files";
import type { Attempt, Pile } from "./layouts/layout";

type Counted = Contents & Omit<Attempt, "files"> & { notes: string[] };

function timeOf({ submittedAt = "an unknown time" }: Attempt): string {
  return submittedAt.replace(/(?<=\d)T/, " ").replace(/(\.\d+)?Z$/, " UTC");
}

function answeredIn(documents: Document[], exercises: Exercise[]): Exercise[] {
  // Loaded late: the TypeScript parser is slow to load, and only a resubmission needs it here.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { survey } = require("../selection") as typeof import("../selection");
  try {
    return survey(documents, exercises).answered;
  } catch {
    // Grading meets the same failure, and reports it.
    return [];
  }
}

/** The latest counts. An answer that only an earlier one holds is left to a person. */
async function readLatest(
  attempts: Attempt[],
  exercises: Exercise[],
  allowance: Allowance,
): Promise<Counted> {
  const [latest = { files: [] }, ...earlier] = attempts.toReversed();
  const { files, submittedAt, late, doubt } = latest;
  const counted: Counted = {
    ...(await readFiles(files, allowance)),
    submittedAt,
    late,
    doubt,
    notes: [],
  };
  if (earlier.length === 0) return counted;
  counted.notes.push(
    `Of ${attempts.length} attempts, the latest counts: that of ${timeOf(latest)}.`,
  );

  const answered = answeredIn(counted.documents, exercises);
  let lacking = exercises.filter((exercise) => !answered.includes(exercise));
  for (const attempt of earlier) {
    if (lacking.length === 0) break;
    const found = answeredIn((await readFiles(attempt.files, allowance)).documents, lacking);
    if (found.length === 0) continue;
    const ids = found.map(({ id }) => id).join(", ");
    counted.problems.push(
      `The latest attempt does not answer ${ids}, but that of ${timeOf(attempt)} does.`,
    );
    lacking = lacking.filter((exercise) => !found.includes(exercise));
  }
  return counted;
}

/** Of a tree's assignments, those that hold the exercises count, with the latest of their times. */
async function readAssignments(assignments: Attempt[][], exercises: Exercise[]): Promise<Counted> {
  const allowance = new Allowance();
  const all: Counted[] = [];
  for (const attempts of assignments) all.push(await readLatest(attempts, exercises, allowance));
  const holds = ({ documents }: Counted, exercise: Exercise): boolean =>
    documents.some((document) => mentions(document, exercise));
  const relevant = all.filter((folder) => exercises.some((exercise) => holds(folder, exercise)));
  // An exercise that is in no folder may be in any file that could not be read.
  const isComplete = exercises.every((exercise) =>
    relevant.some((folder) => holds(folder, exercise)),
  );
  const counted = relevant.length > 0 ? relevant : all;
  const times = counted.flatMap(({ submittedAt }) => submittedAt ?? []);
  return {
    documents: counted.flatMap(({ documents }) => documents),
    problems: (isComplete && relevant.length > 0 ? relevant : all).flatMap(
      ({ problems }) => problems,
    ),
    others: counted.flatMap(({ others }) => others),
    notes: counted.flatMap(({ notes }) => notes),
    submittedAt: times.sort().at(-1),
    doubt: counted.find(({ doubt }) => doubt)?.doubt,
  };
}

function nothingToGrade(others: string[]): string {
  const names = others.slice(0, 5).map((name) => {
    const format = /\.(pdf|html)$/i.exec(name)?.[1].toUpperCase();
    return format ? `${name} (an export to ${format} cannot be graded)` : name;
  });
  return `No .ipynb or .ts file was handed in${names.length > 0 ? `, only ${names.join(", ")}` : ""}.`;
}

/** Never throws: what cannot be read becomes one of the submission's problems. */
export async function readPile(pile: Pile, exercises: Exercise[]): Promise<Submission> {
  const { documents, problems, others, notes, submittedAt, late, doubt } = pile.assignments
    ? await readAssignments(pile.assignments, exercises)
    : await readLatest(pile.attempts, exercises, new Allowance());
  if (documents.length === 0 && !problems.some((text) => /^(Cannot read|Not all)/.test(text))) {
    problems.unshift(nothingToGrade(others));
  }
  return {
    ...pile.sender,
    documents,
    problems,
    notes: [...(pile.notes ?? []), ...notes],
    doubts: [...(pile.doubts ?? []), ...(doubt ? [doubt] : [])],
    ...(submittedAt && { submittedAt }),
    ...(late !== undefined && { late }),
  };
}
