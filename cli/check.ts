import path from "node:path";
import type { Command } from "commander";
import type { Exercise } from "../exercises/exercise";
import { InputError } from "../grader/errors";
import type { Document } from "../grader/submission";
import { exercisesOption, knownExercises, type ExercisesOption } from "./exercises-option";
import { collect, examples, EXIT, printJson, textOptions } from "./output";
import { sandboxFor } from "./sandbox";

interface Options extends ExercisesOption {
  exercise?: string[];
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("check")
    .description("grade one notebook or .ts file, and show what breaks it")
    .argument("<file>", "an .ipynb or .ts file")
    .option("--exercise <id>", "check this one (default: each that the file answers)", collect)
    .addOption(exercisesOption())
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      examples("racelab check lab.ipynb", "racelab check answer.ts --exercise isr-counter --json"),
    )
    .addHelpText("after", "\nExit status: 0 all passed, 1 not, 2 unusable input.")
    .action(check);
}

async function select(
  document: Document,
  options: Options,
): Promise<{ exercises: Exercise[]; leftOut: Exercise[] }> {
  const { pickExercises, survey } = await import("../grader/selection.js");
  const known = await knownExercises(options);
  if (options.exercise) return { exercises: pickExercises(options.exercise, known), leftOut: [] };
  const { answered, untouched } = survey([document], known);
  if (answered.length > 0) return { exercises: answered, leftOut: untouched };
  if (untouched.length > 0) return { exercises: untouched, leftOut: [] };
  const entries = known.map(({ entry }) => entry).join(", ");
  throw new InputError(
    `${document.name} answers no exercise: it declares none of ${entries}. ` +
      "To try a program of your own, use `racelab explore`.",
  );
}

async function check(file: string, options: Options): Promise<void> {
  const { readDocument } = await import("../grader/intake/document.js");
  const document = await readDocument(file);
  const { exercises, leftOut } = await select(document, options);
  const { gradeSubmission } = await import("../grader/grade-submission.js");
  const submission = { student: path.parse(file).name, documents: [{ ...document, name: file }] };
  const sandbox = sandboxFor("check");
  const result = await gradeSubmission(submission, exercises, { sandbox, heldBack: true });
  if (leftOut.length > 0) {
    result.notes = [`Not started, and not counted: ${leftOut.map(({ id }) => id).join(", ")}.`];
  }

  if (options.json) {
    (await import("../grader/schemas.js")).assertValidResult(result);
    printJson(result);
  } else {
    console.log((await import("../reports/text.js")).resultToText(result, textOptions()));
  }
  const passed = result.exercises.every(({ status }) => status === "passed");
  process.exitCode = passed ? EXIT.passed : EXIT.notPassed;
}
