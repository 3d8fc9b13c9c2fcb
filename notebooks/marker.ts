import { MARKER } from "../grader/answers/marks";

/** The comment line that marks an exercise's answer cell. */
export function markerLine(exercise: string): string {
  return `// @answer ${exercise}`;
}

/** The exercise that a cell says it answers. */
export function markedExercise(source: string): string | undefined {
  return [...source.matchAll(MARKER)][0]?.[1];
}

/** The id of that cell in a built notebook. */
export function answerCellId(exercise: string): string {
  return `${exercise}-answer`;
}
