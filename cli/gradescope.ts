import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../grader/errors";
import { VISIBILITIES, type Visibility } from "../grader/gradescope/settings";
import { exercisesOption, type ExercisesOption } from "./exercises-option";
import { examples } from "./output";

interface Options extends ExercisesOption {
  out: string;
  showHeldBack: Visibility;
  minutes: number;
}

function parseMinutes(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1440) return Number(text);
  throw new InvalidArgumentError("It must be a number of minutes, such as 10.");
}

export function register(program: Command): void {
  program
    .command("gradescope")
    .description("build the autograder zip for a Gradescope programming assignment")
    .argument("<assignment>", "the assignment's YAML or JSON file")
    .option("--out <file>", "the zip to write", "autograder.zip")
    .addOption(exercisesOption())
    .addOption(
      new Option("--show-held-back <when>", "when students see the held-back checks")
        .choices(VISIBILITIES)
        .default("after_published"),
    )
    .option("--minutes <n>", "the autograder time-out that is set in Gradescope", parseMinutes, 10)
    .addHelpText("after", examples("racelab gradescope lab-1.yaml --out lab-1-autograder.zip"))
    .action(build);
}

async function build(file: string, options: Options): Promise<void> {
  const { out, exercises, showHeldBack: heldBackVisibility, minutes } = options;
  const { readAssignment } = await import("../grader/assignment.js");
  const { writeAtomically } = await import("../grader/batch/files.js");
  const { autograderZip, mayReplace } = await import("../grader/gradescope/zip.js");
  const { addPoints } = await import("../grader/marks.js");
  const { packRuntime } = await import("../notebooks/release/runtime.js");

  const assignment = await readAssignment(file, exercises);
  if (!(await mayReplace(out))) {
    throw new InputError(`${out} exists, and is no earlier autograder. Pick another --out.`);
  }
  const settings = { assignment, heldBackVisibility, minutes };
  await writeAtomically(out, autograderZip(settings, await packRuntime()));

  const checks = assignment.exercises.flatMap((exercise) => exercise.checks);
  console.log(`Wrote ${out}. It holds the held-back checks, so keep it from students.`);
  console.log("In Gradescope, upload it as the autograder of a programming assignment, and set:");
  console.log(`  Autograder points:   ${addPoints(checks.map(({ points }) => points))}`);
  console.log(`  Autograder time-out: ${minutes} minutes or more`);
  if (assignment.questions.length > 0) {
    const ids = assignment.questions.map(({ id }) => id).join(", ");
    console.log(`  Manual grading, for the written questions: ${ids}`);
  }
}
