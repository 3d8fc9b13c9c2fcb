import { spawn, type ChildProcess } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../package-root";

const OWN_CODE = ["kernel", "checker", "grader/isolation"];

/** Listed one by one: all of node_modules would take in an installed racelab's own solutions. */
const PACKAGES = ["ses", "acorn", "acorn-walk", "eslint-scope", "magic-string", "sucrase"];

/** Sequential answers recurse natively. This fits the usual 8 MB stack. */
const STACK_KB = 7000;

/** A search makes much short-lived garbage, so it starts with room for it. */
const NURSERY_MB = 16;

function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return path.dirname(from) === from ? undefined : findPackage(name, path.dirname(from));
}

function addPackages(names: string[], from: string, folders: Set<string>): void {
  for (const name of names) {
    const folder = findPackage(name, from);
    if (folder === undefined || folders.has(folder)) continue;
    const real = realpathSync(folder);
    folders.add(folder).add(real);
    const manifest = JSON.parse(readFileSync(path.join(real, "package.json"), "utf8")) as {
      dependencies?: Record<string, string>;
    };
    addPackages(Object.keys(manifest.dependencies ?? {}), real, folders);
  }
}

/** Node's flags for a process that may read the checker's code, and do nothing else to the disk. */
export function permissionFlags(): string[] {
  const folders = new Set(OWN_CODE.map((folder) => path.join(packageRoot, "dist", folder)));
  addPackages(PACKAGES, packageRoot, folders);
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  return [
    stable ? "--permission" : "--experimental-permission",
    ...[...folders].map((folder) => `--allow-fs-read=${path.join(folder, "*")}`),
  ];
}

export function launchChild(heapMb: number): ChildProcess {
  const flags = [
    ...permissionFlags(),
    `--max-old-space-size=${heapMb}`,
    `--min-semi-space-size=${NURSERY_MB}`,
    `--stack-size=${STACK_KB}`,
    "--no-warnings",
  ];
  const script = path.join(packageRoot, "dist/grader/isolation/child.js");
  return spawn(process.execPath, [...flags, script], {
    // A fixed time zone and locale, so that an answer behaves alike on every machine.
    env: { TZ: "UTC", LC_ALL: "en_US.UTF-8" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    windowsHide: true,
  });
}
