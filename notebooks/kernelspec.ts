import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { packageRoot } from "../grader/package-root";

/** How a notebook names its kernel. Saved notebooks hold `name`, so it never changes. */
export const KERNEL = {
  name: "racelab",
  display_name: "TypeScript (racelab)",
  language: "typescript",
} as const;

/** Where Jupyter keeps the user's own kernels. */
export function jupyterDataFolder(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
  home: string = os.homedir(),
): string {
  if (env.JUPYTER_DATA_DIR) return path.resolve(env.JUPYTER_DATA_DIR);
  if (platform === "darwin") return path.join(home, "Library", "Jupyter");
  if (platform === "win32") {
    return env.APPDATA ? path.join(env.APPDATA, "jupyter") : path.join(home, ".jupyter", "data");
  }
  return path.join(env.XDG_DATA_HOME || path.join(home, ".local", "share"), "jupyter");
}

/** Points Jupyter at this Node and this copy of racelab. Returns the kernel's folder. */
export function registerKernel(dataFolder: string): string {
  const folder = path.join(dataFolder, "kernels", KERNEL.name);
  const launcher = path.join(packageRoot, "dist", "notebooks", "kernel", "main.js");
  const spec = {
    argv: [process.execPath, launcher, "{connection_file}"],
    display_name: KERNEL.display_name,
    language: KERNEL.language,
    interrupt_mode: "message",
  };
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "kernel.json"), `${JSON.stringify(spec, null, 2)}\n`);
  return folder;
}
