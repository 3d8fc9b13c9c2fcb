import { InvalidArgumentError, type Command } from "commander";
import type { ClassOptions } from "./grade-class";
import { collect, examples } from "./output";

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, 1 or more.");
}

export function register(program: Command): void {
  program
    .command("grade")
    .description("grade a class: grades.csv, and a result and feedback for each student")
    .argument("<submissions>", "a folder or zip, with a file or a subfolder for each student")
    .requiredOption("--out <dir>", "where the results go")
    .option("--exercise <id>", "grade this exercise; may be repeated", collect)
    .option("--assignment <file>", "a YAML or JSON file that lists the exercises")
    .option("--no-pdf", "write no PDFs")
    .option("--jobs <n>", "how many to grade at once (default: one for each core)", parseJobs)
    .addHelpText(
      "after",
      "\nWith neither --exercise nor --assignment, the assignment is worked out from the submissions.",
    )
    .addHelpText(
      "after",
      examples(
        "racelab grade submissions/ --out out/",
        "racelab grade class.zip --out out/ --exercise isr-counter --no-pdf",
      ),
    )
    .addHelpText("after", "\nExit status: 0 every submission got a result, 2 unusable input.")
    .action(async (submissions: string, options: ClassOptions) => {
      await (await import("./grade-class.js")).gradeClass(submissions, options);
    });
}
