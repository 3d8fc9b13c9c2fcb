import path from "node:path";
import type { Command } from "commander";
import type { Assignment } from "../grader/assignment";
import { InputError } from "../grader/errors";
import { packageRoot } from "../grader/package-root";
import { exercisesOption, knownExercises, type ExercisesOption } from "./exercises-option";
import { collect, examples, printable } from "./output";

interface Options extends ExercisesOption {
  out: string;
  assignment?: string;
  exercise?: string[];
  notebook?: string[];
}

export function register(program: Command): void {
  program
    .command("release")
    .description("write the students' bundle: notebooks, public checks, and racelab to run them")
    .argument("[assignment]", "the assignment file; the same as --assignment")
    .requiredOption("--out <path>", "a folder, or a name that ends in .zip")
    .option("--assignment <file>", "a YAML or JSON file that lists exercises and questions")
    .option("--exercise <id>", "release this exercise; may be repeated", collect)
    .addOption(exercisesOption())
    .option(
      "--notebook <file>",
      "your own outline (.md) or nbgrader source (.ipynb); may be repeated",
      collect,
    )
    .addHelpText(
      "after",
      "\nBy default: all the exercises in --exercises, or else the whole course.",
    )
    .addHelpText(
      "after",
      examples(
        "racelab release lab1.yaml --out lab1.zip",
        "racelab release --exercise isr-counter --out lab2/",
      ),
    )
    .action(release);
}

function isBuiltIn({ folder = "" }: { folder?: string }): boolean {
  return path.dirname(folder) === path.join(packageRoot, "exercises");
}

async function choose(file: string | undefined, options: Options): Promise<Assignment> {
  const { plainAssignment, readAssignment } = await import("../grader/assignment.js");
  const { pickExercises } = await import("../grader/selection.js");
  const assignment =
    file === undefined
      ? plainAssignment(await knownExercises(options))
      : await readAssignment(file, options.exercises);
  const { exercises } = assignment;
  if (options.exercise)
    return { ...assignment, exercises: pickExercises(options.exercise, exercises) };
  const own = exercises.filter((exercise) => !isBuiltIn(exercise));
  return file === undefined && own.length > 0 ? { ...assignment, exercises: own } : assignment;
}

async function release(named: string | undefined, options: Options): Promise<void> {
  if (named !== undefined && options.assignment !== undefined) {
    throw new InputError("Name the assignment file once.");
  }
  const file = named ?? options.assignment;
  const assignment = await choose(file, options);
  const { makeBundle } = await import("../notebooks/release/release.js");
  const { writeBundle } = await import("../notebooks/release/write.js");
  const name = path.parse(path.resolve(file ?? options.out)).name.replace(/^\.+/, "");
  const bundle = await makeBundle(name, assignment, options.notebook ?? []);
  await writeBundle(bundle, options.out);

  console.log(`Wrote ${path.resolve(options.out)}`);
  for (const written of bundle.files.keys()) console.log(`  ${printable(written)}`);
  console.log("It holds no solution, mistake or held-back check.");
  const builtIn = assignment.exercises.filter(isBuiltIn).map(({ id }) => id);
  if (builtIn.length > 0) {
    console.log(
      `\nThe built-in course's solutions and held-back checks are public, in racelab's repository ` +
        `and package. Students can look up those of ${builtIn.join(", ")}.`,
    );
  }
  for (const warning of bundle.warnings) console.error(`Warning: ${printable(warning)}`);
}
