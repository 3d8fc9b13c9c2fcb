import { Option, type Command } from "commander";
import { LAYOUTS } from "../grader/submission";
import { exercisesOption } from "./exercises-option";
import type { ClassOptions } from "./grade-class";
import { parseJobs } from "./jobs-option";
import { collect, examples } from "./output";

export function register(program: Command): void {
  program
    .command("grade")
    .description("grade a class: grades.csv, and a result and feedback for each student")
    .argument(
      "<submissions>",
      "an LMS's download, or a folder or zip with a file or folder for each student",
    )
    .requiredOption("--out <dir>", "where the results go")
    .option("--exercise <id>", "grade this exercise; may be repeated", collect)
    .option("--assignment <file>", "a YAML or JSON file with the exercises, points and due date")
    .addOption(exercisesOption())
    .option("--roster <file>", "a CSV of the class, to list missing and unknown students")
    .option(
      "--overrides <file>",
      "a CSV of your marks and comments (default: overrides.csv in --out)",
    )
    .addOption(
      new Option("--layout <lms>", "whose download it is (default: worked out)").choices(LAYOUTS),
    )
    .addOption(new Option("--paper <size>", "of the PDFs (default: a4)").choices(["a4", "letter"]))
    .option("--no-pdf", "write no PDFs")
    .option(
      "--jobs <n>",
      "how many to grade at once (default: one for each core; 64 with --queue)",
      parseJobs,
    )
    .option("--queue <url>", "have `racelab worker`s run the checks, through this Redis server")
    .addHelpText(
      "after",
      "\nWith neither --exercise nor --assignment, the assignment is worked out from the submissions.",
    )
    .addHelpText(
      "after",
      examples(
        "racelab grade submissions/ --out out/",
        "racelab grade download.zip --assignment lab-1.yaml --out graded/",
        "racelab grade class.zip --out out/ --exercise isr-counter --no-pdf",
      ),
    )
    .addHelpText(
      "after",
      "\nExit status: 0 every submission got a result, 2 unusable input or output.",
    )
    .action(async (submissions: string, options: ClassOptions) => {
      await (await import("./grade-class.js")).gradeClass(submissions, options);
    });
}
