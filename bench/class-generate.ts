// A synthetic class: copies of one course notebook, each with answers of its own.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { Exercise } from "../exercises/exercise";
import { loadKnownAnswers } from "../exercises/known-answers";
import { loadExercises } from "../exercises/load";
import { courseFolder } from "../notebooks/paths";

interface Notebook {
  cells: { source: string | string[]; metadata: { racelab?: { answer?: string } } }[];
}

/** Of every five answers to an exercise, three are right and two are wrong. */
const ROLES = ["solution", "mistake", "solution", "mistake", "solution"] as const;

/** Adds a declaration that nobody else has, so that no two answers can share a verdict. */
function personalised(text: string, entry: string, number: number): string {
  const bare = text.replace(/^\/\/ *@.*\n/gm, "").replace(/^export /gm, "");
  for (const node of ts.createSourceFile("answer.ts", bare, ts.ScriptTarget.Latest).statements) {
    const isClass = ts.isClassDeclaration(node);
    if (!(isClass || ts.isFunctionDeclaration(node)) || node.name?.text !== entry) continue;
    const at = isClass ? node.members.pos : node.body?.statements.pos;
    const own = `\n  ${isClass ? "readonly" : "const"} attempt${number} = ${number};`;
    if (at !== undefined) return bare.slice(0, at) + own + bare.slice(at);
  }
  return bare.replace(new RegExp(`^(const|let) ${entry}\\b`, "m"), `$& /* attempt ${number} */`);
}

function answerer(exercise: Exercise, offset: number): (student: number) => string {
  const known = loadKnownAnswers(exercise);
  const used = { solution: 0, mistake: 0 };
  return (student) => {
    const role = ROLES[(student + offset) % ROLES.length];
    const choices = known.filter((answer) => answer.role === role);
    const { text } = choices[used[role]++ % choices.length];
    return `// @answer ${exercise.id}\n${personalised(text, exercise.entry, student)}`;
  };
}

export function courseNotebook(prefix: string): string {
  const names = readdirSync(courseFolder);
  const name = names.find((each) => each.startsWith(prefix));
  if (name) return path.join(courseFolder, name);
  throw new Error(`--notebook must be the start of one of ${names.join(", ")}.`);
}

/** Returns the notebooks that it wrote, and the ids of their exercises. */
export function generateClass(
  original: string,
  students: number,
  folder: string,
): { files: string[]; ids: string[] } {
  const notebook = JSON.parse(readFileSync(original, "utf8")) as Notebook;
  const exercises = loadExercises();
  const slots = notebook.cells.flatMap((cell, index) => {
    const exercise = exercises.find(({ id }) => id === cell.metadata.racelab?.answer);
    return exercise ? [{ cell, id: exercise.id, answer: answerer(exercise, index) }] : [];
  });
  mkdirSync(folder, { recursive: true });
  const files = Array.from({ length: students }, (_, student) => {
    for (const { cell, answer } of slots) cell.source = answer(student);
    const file = path.join(folder, `student-${String(student + 1).padStart(4, "0")}.ipynb`);
    writeFileSync(file, JSON.stringify(notebook, null, 1));
    return file;
  });
  return { files, ids: slots.map(({ id }) => id) };
}
