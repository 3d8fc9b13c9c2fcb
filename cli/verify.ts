import { availableParallelism } from "node:os";
import path from "node:path";
import type { Command } from "commander";
import type { Exercise } from "../exercises/exercise";

import type { ExerciseReport } from "../exercises/verify-exercise";
import { Sandbox } from "../grader/sandbox";
import { exercisesOption, knownExercises, type ExercisesOption } from "./exercises-option";
import { parseJobs } from "./jobs-option";
import { examples, EXIT, printJson } from "./output";

interface Options extends ExercisesOption {
  mutants: boolean;
  skipExplained?: boolean;
  only?: string;
  jobs?: number;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("verify")
    .description("test exercises against their solutions, their mistakes and mutated solutions")
    .argument("[id...]", "default: all those in --exercises, or else all the built-in ones")
    .addOption(exercisesOption())
    .option("--no-mutants", "run only the starter, the solutions and the mistakes")
    .option("--skip-explained", "do not run the mutants that are recorded as correct")
    .option("--only <text>", "only the answers with this text in their path, and their mutants")
    .option("--jobs <n>", "how many to run at once (default: one for each core)", parseJobs)
    .option("--json", "print the findings as JSON")
    .addHelpText(
      "after",
      examples(
        "racelab verify isr-counter",
        "racelab verify --exercises my-exercises --no-mutants",
      ),
    )
    .addHelpText("after", "\nExit status: 0 all verified, 1 not, 2 unusable input.")
    .action(verify);
}

async function select(ids: string[], folders: string[] = []): Promise<Exercise[]> {
  const known = await knownExercises({ exercises: folders });
  if (ids.length > 0) return (await import("../grader/selection.js")).pickExercises(ids, known);
  if (folders.length === 0) return known;
  const roots = folders.map((folder) => path.resolve(folder));
  return known.filter(({ folder = "" }) =>
    [folder, path.dirname(folder)].some((place) => roots.includes(place)),
  );
}

async function verify(ids: string[], options: Options): Promise<void> {
  const exercises = await select(ids, options.exercises);
  const { verifyExercise } = await import("../exercises/verify-exercise.js");
  const { asGraded } = await import("../grader/as-graded.js");
  const { reportToText } = await import("./verify-text.js");
  const { mutants, skipExplained, only, jobs = availableParallelism(), json } = options;
  const sandboxes = Array.from({ length: jobs }, () => new Sandbox());
  const runners = sandboxes.map(asGraded);
  const reports: ExerciseReport[] = [];
  try {
    for (const exercise of exercises) {
      const report = await verifyExercise(exercise, { runners, mutants, skipExplained, only });
      reports.push(report);
      if (!json) console.log(reportToText(report));
    }
  } finally {
    await Promise.all(sandboxes.map((sandbox) => sandbox.close()));
  }
  if (json) printJson({ schemaVersion: 1, exercises: reports });
  process.exitCode = reports.every(({ passed }) => passed) ? EXIT.passed : EXIT.notPassed;
}
