// Which exercises to grade.
import type { Exercise } from "../exercises/exercise";
import { AnswerFinder, type Finding } from "./answers/find";
import { InputError } from "./errors";
import type { Document } from "./submission";

/** The exercises with these ids, each once, in the order given. */
export function pickExercises(ids: string[], known: Exercise[]): Exercise[] {
  return [...new Set(ids)].map((id) => {
    const exercise = known.find((candidate) => candidate.id === id);
    if (exercise) return exercise;
    const choices = known.map((candidate) => candidate.id).join(", ");
    throw new InputError(`There is no exercise "${id}". The exercises are: ${choices}.`);
  });
}

export interface Survey {
  answered: Exercise[];
  /** Those whose starter is there as it was handed out. */
  untouched: Exercise[];
}

/** Which of the known exercises are in one student's documents. */
export function survey(documents: Document[], known: Exercise[]): Survey {
  const finder = new AnswerFinder(documents);
  const statuses = known.map((exercise) => finder.find(exercise).status);
  const having = (status: Finding["status"]): Exercise[] =>
    known.filter((_, index) => statuses[index] === status);
  return { answered: having("answered"), untouched: having("untouched") };
}
