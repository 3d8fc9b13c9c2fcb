// Commands import what is heavy inside their actions, so that each pays only for what it uses.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { packageRoot } from "../grader/package-root";
import * as check from "./check";
import * as demo from "./demo";
import * as doctor from "./doctor";
import * as explore from "./explore";
import * as grade from "./grade";
import * as gradescope from "./gradescope";
import * as lab from "./lab";
import * as create from "./new";
import { examples, EXIT, printable } from "./output";
import * as release from "./release";
import * as replay from "./replay";
import * as verify from "./verify";
import * as worker from "./worker";

const COMMANDS = [
  demo,
  lab,
  check,
  explore,
  replay,
  create,
  verify,
  release,
  grade,
  gradescope,
  worker,
  doctor,
];

/** The errors whose message is all that the user needs. By name, since their modules load late. */
const USER_ERRORS = ["InputError", "WriteError", "ExerciseError", "TokenError"];

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.unusable;
  if (error instanceof Error && USER_ERRORS.includes(error.constructor.name)) {
    console.error(`racelab: ${error.message.split("\n").map(printable).join("\n")}`);
  } else {
    console.error("racelab: stopped by an unexpected error.\n", error);
  }
  return EXIT.unusable;
}

export async function runProgram(argv: string[]): Promise<void> {
  const manifest = readFileSync(path.join(packageRoot, "package.json"), "utf8");
  const { description, version } = JSON.parse(manifest) as Record<string, string>;
  const program = new Command("racelab")
    .description(description)
    .version(version)
    .addHelpText("after", examples("racelab demo", "racelab grade --help"))
    .showHelpAfterError("(--help shows the options, and an example)")
    .exitOverride();
  for (const command of COMMANDS) command.register(program);

  // A reader such as `head` may leave early. That is no reason to stop grading.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await program.parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}
