import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../package-root";
import { digest } from "./files";

export function codeIn(folder: string): string[] {
  const root = path.join(packageRoot, "dist", folder);
  return (readdirSync(root, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".js"))
    .sort()
    .map((name) => `${name} ${digest(readFileSync(path.join(root, name)))}`);
}

/** Changes with any of racelab's code in these folders, with its pinned libraries, and with Node. */
export function codeVersion(...folders: string[]): string {
  const manifest = readFileSync(path.join(packageRoot, "package.json"), "utf8");
  return digest([process.version, manifest, ...folders.flatMap(codeIn)].join("\n")).slice(0, 16);
}
