import path from "node:path";
import type { Command } from "commander";
import { examples } from "./output";

export function register(program: Command): void {
  program
    .command("new")
    .description("start an exercise of your own, from a small one that works")
    .argument("<folder>", "the folder to make; its name is the exercise's id")
    .addHelpText("after", examples("racelab new exercises/start-gate"))
    .action(async (folder: string) => {
      const { scaffold } = await import("./scaffold.js");
      const files = scaffold(path.resolve(folder));
      console.log(`Made ${path.resolve(folder)}`);
      for (const file of files) console.log(`  ${file}`);
      const quoted = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
      console.log(
        `\nMake it yours, and test it as you go:\n  racelab verify --exercises ${quoted}`,
      );
    });
}
