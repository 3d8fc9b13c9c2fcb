import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "../grader/support";

/** Runs the built command in a folder. */
export function racelab(cwd: string, args: string[], nodeFlags: string[] = []) {
  const command = [...nodeFlags, path.join(root, "dist/cli/main.js"), ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8", maxBuffer: Infinity });
}
