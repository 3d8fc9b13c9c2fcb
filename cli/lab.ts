import os from "node:os";
import path from "node:path";
import type { Command } from "commander";
import { handOut } from "../notebooks/hand-out";
import type { HandedOut } from "../notebooks/hand-out";
import { findJupyter, HOW_TO_INSTALL, runJupyter } from "../notebooks/jupyter";
import { jupyterDataFolder, KERNEL, registerKernel } from "../notebooks/kernelspec";
import { courseFolder, isBundle } from "../notebooks/paths";

const DEFAULT_FOLDER = "racelab-notebooks";

const STATUS_TEXT: Record<HandedOut["status"], string> = {
  copied: "new",
  kept: "yours, left as it is",
  outdated: "yours, left as it is; for the current edition, rename yours and run this again",
};

export function register(program: Command): void {
  program
    .command("lab")
    .description("set up the course's notebooks and their kernel, and start Jupyter")
    .argument("[folder]", `where your notebooks live (default: ~/${DEFAULT_FOLDER})`)
    .argument("[jupyter-options...]", "handed to Jupyter; put -- before them")
    .option("--no-start", "set everything up, but do not start Jupyter")
    .addHelpText("after", "\nExamples:\n  racelab lab\n  racelab lab my-course -- --port 8890")
    .action(async (first: string | undefined, rest: string[], options: { start: boolean }) => {
      const words = first === undefined ? [] : [first, ...rest];
      const named = first?.startsWith("-") ? undefined : words.shift();
      const usual = isBundle(".") ? "." : path.join(os.homedir(), DEFAULT_FOLDER);
      const folder = path.resolve(named ?? usual);
      process.exitCode = await lab(folder, words, options.start);
    });
}

async function lab(folder: string, args: string[], start: boolean): Promise<number> {
  const dataFolder = jupyterDataFolder();
  try {
    console.log(`Registered the kernel "${KERNEL.display_name}" in ${registerKernel(dataFolder)}`);
  } catch (error) {
    return refuse(`Cannot register the kernel in ${dataFolder}: ${(error as Error).message}`);
  }
  try {
    const notebooks = isBundle(folder) ? [] : handOut(courseFolder, folder);
    console.log(`Your notebooks are in ${folder}`);
    for (const { name, status } of notebooks) console.log(`  ${name} (${STATUS_TEXT[status]})`);
  } catch (error) {
    return refuse(`Cannot copy the notebooks to ${folder}: ${(error as Error).message}`);
  }
  if (!start) return 0;

  const jupyter = findJupyter();
  if (!jupyter) return refuse(HOW_TO_INSTALL);
  console.log(`Starting ${jupyter.name}. Press Ctrl-C twice to stop it.`);
  return runJupyter(jupyter, { folder, dataFolder, args });
}

function refuse(message: string): number {
  console.error(message);
  return 2;
}
