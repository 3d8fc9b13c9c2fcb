import type { Command } from "commander";
import { causeOf } from "../grader/errors";
import { examples, EXIT, printable } from "./output";

export function register(program: Command): void {
  program
    .command("doctor")
    .description("try each thing that racelab needs, and say how to get what is missing")
    .option("--queue <url>", "try this Redis server too")
    .addHelpText("after", examples("racelab doctor"))
    .addHelpText("after", "\nExit status: 0 all is there, 1 something is missing.")
    .action(doctor);
}

async function doctor({ queue }: { queue?: string }): Promise<void> {
  const { NEEDS, queueNeed } = await import("./doctor-needs.js");
  const lacking = new Set<string>();
  for (const { name, neededFor, probe } of [...NEEDS, ...(queue ? [queueNeed(queue)] : [])]) {
    try {
      console.log(`ok       ${name}: ${printable(await probe())}`);
    } catch (error) {
      lacking.add(neededFor);
      console.log(`MISSING  ${name}, needed for ${neededFor}`);
      for (const line of causeOf(error).split("\n")) console.log(`           ${printable(line)}`);
    }
  }
  console.log(
    lacking.size > 0 ? `\nNot ready for: ${[...lacking].join("; ")}.` : "\nAll is ready.",
  );
  process.exitCode = lacking.size > 0 ? EXIT.notPassed : EXIT.passed;
}
