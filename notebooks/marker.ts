/** The comment line that marks an exercise's answer cell. */
export function markerLine(exercise: string): string {
  return `// @answer ${exercise}`;
}

/** The exercise that a cell says it answers. */
export function markedExercise(source: string): string | undefined {
  return /^[ \t]*\/\/[ \t]*@answer[ \t]+([a-z0-9-]+)/m.exec(source)?.[1];
}

/** The id of that cell in a built notebook. */
export function answerCellId(exercise: string): string {
  return `${exercise}-answer`;
}
