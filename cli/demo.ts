import path from "node:path";
import type { Command } from "commander";
import { packageRoot } from "../grader/package-root";
import { examples } from "./output";

export function register(program: Command): void {
  program
    .command("demo")
    .description("grade a synthetic sample class, to see what racelab makes")
    .option("--out <dir>", "where the results go", "racelab-demo")
    .option("--no-pdf", "write no PDFs")
    .addHelpText("after", examples("racelab demo"))
    .action(async (options: { out: string; pdf: boolean }) => {
      const sample = path.join(packageRoot, "examples", "class");
      console.log(`Grading the synthetic sample class in ${sample}\n`);
      await (await import("./grade-class.js")).gradeClass(sample, options);
    });
}
