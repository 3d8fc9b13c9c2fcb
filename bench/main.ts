// npm run bench -- [answers|spin|class|queue] [options]. With no name, it runs them all.
import os from "node:os";
import { run as gradeAnswers } from "./answers";
import { run as gradeClass } from "./class";
import { run as gradeOnQueue } from "./queue";
import { run as raceSpin } from "./spin";

const BENCHMARKS: Record<string, (args: string[]) => Promise<void>> = {
  answers: gradeAnswers,
  spin: raceSpin,
  class: gradeClass,
  queue: gradeOnQueue,
};

async function main([name, ...args]: string[]): Promise<void> {
  if (name !== undefined && !Object.hasOwn(BENCHMARKS, name)) {
    throw new Error(
      `There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(", ")}.`,
    );
  }
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  console.log(`Node ${process.version} on ${cores}, load ${os.loadavg()[0].toFixed(1)}\n`);
  for (const each of name ? [name] : Object.keys(BENCHMARKS)) await BENCHMARKS[each](args);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
