// An exercise's solutions and mistakes. Grading never loads them.
import { existsSync } from "node:fs";
import path from "node:path";
import { VIOLATION_KINDS, type ViolationKind } from "../checker/verdict";
import type { Exercise } from "./exercise";
import { ExerciseError, listFolder, readText } from "./files";
import { isMistakeSort, type MistakeSort } from "./part-marks";
import { holdsSolution } from "./solution-markers";

/** An answer whose verdicts are known. It declares them in `// @tag` comment lines. */
export interface KnownAnswer {
  role: "solution" | "mistake" | "starter";
  /** Its path in the exercise's folder: `mistakes/if-for-while.ts`. */
  name: string;
  text: string;
  /** `@caught-by CHECK KIND`: each of these checks must fail it in this way. */
  caughtBy: { check: string; kind: ViolationKind }[];
  /** `@earns CHECK...` or `@earns nothing`: exactly the checks that give a mistake points. */
  earns?: string[];
  /** `@unbounded`: a solution whose states never run out, so no search of it is exhaustive. */
  unbounded: boolean;
  /** `@slip`, `@junk` and `@stuck`: each bounds the share of the points that a mistake earns. */
  sorts?: MistakeSort[];
}

const KINDS = [...VIOLATION_KINDS];
const TAG_LINE = /^\/\/ *@(caught-by|earns|unbounded|slip|junk|stuck)\b(.*)$/gm;

/** The starter, the solutions and the mistakes of an exercise that was loaded from a folder. */
export function loadKnownAnswers(exercise: Exercise): KnownAnswer[] {
  const { folder, starter } = exercise;
  if (folder === undefined) throw new Error(`${exercise.id} was not loaded from a folder.`);
  const load = (role: "solution" | "mistake"): KnownAnswer[] =>
    answerFiles(path.join(folder, `${role}s`)).map((file) => readAnswer(exercise, role, file));
  return [
    {
      role: "starter",
      name: "starter.ts",
      text: starter,
      caughtBy: [],
      earns: [],
      unbounded: false,
    },
    ...markedSolution(exercise, path.join(folder, "starter.ts")),
    ...load("solution"),
    ...load("mistake"),
  ];
}

/** A starter with nbgrader's markers is a solution too, before they are stripped. */
function markedSolution(exercise: Exercise, file: string): KnownAnswer[] {
  if (!holdsSolution(readText(file))) return [];
  return [readAnswer(exercise, "solution", file)];
}

function answerFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return listFolder(folder)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(folder, name));
}

function readAnswer(exercise: Exercise, role: "solution" | "mistake", file: string): KnownAnswer {
  const text = readText(file);
  const name = `${role}s/${path.basename(file)}`;
  const answer: KnownAnswer = { role, name, text, caughtBy: [], unbounded: false };

  const oneOf = (word: string | undefined, allowed: string[], tag: string): string => {
    if (word !== undefined && allowed.includes(word)) return word;
    const found = word === undefined ? "nothing" : `"${word}"`;
    throw new ExerciseError(
      file,
      `@${tag} has ${found} where it needs one of ${allowed.join(", ")}.`,
    );
  };
  const checks = exercise.checks.map(({ id }) => id);

  for (const [, tag, rest] of text.matchAll(TAG_LINE)) {
    if ((tag === "unbounded") !== (role === "solution")) {
      throw new ExerciseError(file, `@${tag} does not belong in a ${role}.`);
    }
    const words = rest.trim().split(/[\s,]+/);
    if (tag === "caught-by") {
      const check = oneOf(words[0], checks, tag);
      answer.caughtBy.push({ check, kind: oneOf(words[1], KINDS, tag) as ViolationKind });
    } else if (tag === "earns") {
      answer.earns = rest.trim() === "nothing" ? [] : words.map((word) => oneOf(word, checks, tag));
    } else if (isMistakeSort(tag)) {
      // `// @slip @stuck` on one line declares both.
      const others = words.flatMap((word) => (word.startsWith("@") ? word.slice(1) : []));
      answer.sorts = [...new Set([...(answer.sorts ?? []), tag, ...others.filter(isMistakeSort)])];
    } else {
      answer.unbounded = true;
    }
  }
  if (answer.sorts?.includes("junk") && answer.sorts.length > 1) {
    throw new ExerciseError(file, "@junk cannot be combined with @slip or @stuck.");
  }
  if (role === "mistake" && answer.caughtBy.length === 0) {
    throw new ExerciseError(file, "a mistake needs a line `// @caught-by CHECK KIND`.");
  }
  return answer;
}
