import type { Exercise } from "../../exercises/exercise";
import { causeOf, InputError } from "../errors";
import { survey, type Survey } from "../selection";
import type { Submission } from "../submission";

export interface Plan {
  submissions: Submission[];
  exercises: Exercise[];
  /** How many submissions answer each exercise, by its id. */
  answerCounts: Map<string, number>;
}

function withProblem(submission: Submission, problem: string): Submission {
  return { ...submission, problems: [...(submission.problems ?? []), problem] };
}

/** A file with nothing of the course in it is more likely the wrong file than no work. */
function inspect(submission: Submission, known: Exercise[]): Survey & { submission: Submission } {
  const { documents } = submission;
  try {
    const found = survey(documents, known);
    if (documents.length === 0 || found.answered.length + found.untouched.length > 0) {
      return { ...found, submission };
    }
    const names = documents.map(({ name }) => name).join(", ");
    const problem = `No exercise was found in ${names}. It may be the wrong file.`;
    return { ...found, submission: withProblem(submission, problem) };
  } catch (error) {
    const problem = `The search for answers failed: ${causeOf(error)}.`;
    return {
      answered: [],
      untouched: [],
      submission: withProblem({ ...submission, documents: [] }, problem),
    };
  }
}

/** Without `chosen`, the assignment is each exercise whose answer or starter anyone handed in. */
export function planBatch(submissions: Submission[], known: Exercise[], chosen?: Exercise[]): Plan {
  const surveys = submissions.map((submission) => inspect(submission, known));
  const seen = new Set(surveys.flatMap(({ answered, untouched }) => [...answered, ...untouched]));
  const exercises = chosen ?? known.filter((exercise) => seen.has(exercise));
  if (exercises.length === 0) {
    const [{ student, problems = [] }] = surveys.map(({ submission }) => submission);
    throw new InputError(
      `No submission holds an exercise, so the assignment cannot be worked out. ` +
        `Name it with --exercise or --assignment.\nThe first is ${student}: ${problems.join(" ")}`,
    );
  }
  const count = (exercise: Exercise): number =>
    surveys.filter(({ answered }) => answered.some(({ id }) => id === exercise.id)).length;
  return {
    submissions: surveys.map(({ submission }) => submission),
    exercises,
    answerCounts: new Map(exercises.map((exercise) => [exercise.id, count(exercise)])),
  };
}
