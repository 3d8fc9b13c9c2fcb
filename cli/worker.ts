import os from "node:os";
import { Option, type Command } from "commander";
import { parseJobs } from "./jobs-option";
import { examples, printable } from "./output";

interface Options {
  queue: string;
  jobs?: number;
  verbose?: boolean;
}

export function register(program: Command): void {
  program
    .command("worker")
    .description("run checks for `racelab grade --queue`, until it is stopped")
    .addOption(
      new Option("--queue <url>", "the Redis server").env("RACELAB_QUEUE").makeOptionMandatory(),
    )
    .option("--jobs <n>", "how many checks to run at once (default: one for each core)", parseJobs)
    .option("--verbose", "print a line as each check starts and ends")
    .addHelpText("after", examples("racelab worker --queue redis://queue.example.org:6379"))
    .addHelpText(
      "after",
      "\nSIGTERM or Ctrl-C finishes the checks in hand. A second one stops now.",
    )
    .action(work);
}

async function work({ queue, jobs = os.availableParallelism(), verbose }: Options): Promise<void> {
  const { startWorker } = await import("../grader/queue/worker.js");
  const tell = (news: string): void => console.log(printable(news));
  const onJob = verbose ? (name: string, event: string) => tell(`${name}: ${event}`) : undefined;
  const stop = await startWorker(queue, { jobs, tell, onJob });
  const signalled = (): Promise<unknown> =>
    new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await signalled();
  tell("Finishing the checks in hand.");
  await Promise.race([stop(), signalled()]);
  process.exit();
}
