import type { Command } from "commander";
import { readProgram } from "../grader/intake/document";
import { examples, EXIT, printable, printJson, textOptions } from "./output";
import { sandboxFor } from "./sandbox";

interface Options {
  allowRaces?: boolean;
  reductions: boolean;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("explore")
    .description("run a program's main() under every schedule")
    .argument("<file>", "a .ts file that declares main()")
    .option("--allow-races", "do not count a data race as a failure")
    .option("--no-reductions", "use the plain search, which is slow and takes no short cuts")
    .option("--json", "print the verdict as JSON")
    .addHelpText("after", examples("racelab explore examples/lost-update.ts"))
    .addHelpText("after", "\nExit status: 0 passed, 1 not, 2 unusable input.")
    .action(explore);
}

async function explore(
  file: string,
  { allowRaces = false, reductions, json }: Options,
): Promise<void> {
  const source = await readProgram(file);
  const [verdict, text] = await Promise.all([
    sandboxFor("explore").run({ source, options: { allowRaces, reductions } }),
    json ? undefined : import("../reports/text.js"),
  ]);
  if (text) console.log(text.verdictToText(verdict, { ...source, file }, textOptions()));
  else printJson(verdict);
  if (verdict.note) console.error(printable(verdict.note));
  process.exitCode = verdict.status === "passed" ? EXIT.passed : EXIT.notPassed;
}
