// What `racelab new` does: copies the example exercise under another name.
import fs from "node:fs";
import path from "node:path";
import { readText } from "../exercises/files";
import { loadExercises } from "../exercises/load";
import { ID_PATTERN } from "../exercises/manifest";
import { causeOf, InputError } from "../grader/errors";
import { packageRoot } from "../grader/package-root";
import * as kernel from "../kernel/api";

const TEMPLATE = path.join(packageRoot, "examples", "start-gate");
const TEMPLATE_ENTRY = /\bStartGate\b/g;
const MAX_ID_LENGTH = 50;

/** Answers are found by their entry's name, so each exercise needs one of its own. */
function entryFor(id: string, taken: string[]): string {
  const name = id.replace(/(?:^|-+)(.?)/g, (_, first: string) => first.toUpperCase());
  const isTaken = name in kernel || name in globalThis || taken.includes(name);
  return isTaken || !/^[A-Z]/.test(name) ? `My${name}` : name;
}

/** The folder with racelab's types: by a relative path if it is installed above the exercise. */
function typesFolder(folder: string): string {
  for (let above = folder; above !== path.dirname(above); above = path.dirname(above)) {
    const installed = path.join(above, "node_modules", "racelab", "dist");
    if (fs.existsSync(installed)) return path.relative(folder, installed);
  }
  return path.join(packageRoot, "dist");
}

/** Only for the editor: racelab itself never reads it. */
function tsconfig(folder: string): string {
  const types = typesFolder(folder).replaceAll(path.sep, "/");
  const compilerOptions = {
    target: "es2022",
    module: "preserve",
    // Each solution declares the same class, and none need export it.
    moduleDetection: "force",
    lib: ["es2022", "webworker"],
    types: [],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    paths: {
      racelab: [`${types}/index.d.ts`],
      "racelab/checks": [`${types}/checker/checks-api.d.ts`],
    },
  };
  return `${JSON.stringify({ compilerOptions }, null, 2)}\n`;
}

/** Gives the names of the files. It never writes into a folder that holds anything. */
export function scaffold(folder: string): string[] {
  const id = path.basename(folder);
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot make ${folder}: ${cause}.`);
  };
  if (!new RegExp(ID_PATTERN).test(id) || id.length > MAX_ID_LENGTH) {
    refuse(
      `its name is the exercise's id: up to ${MAX_ID_LENGTH} lower-case letters, digits and hyphens`,
    );
  }
  const builtIn = loadExercises();
  if (builtIn.some((exercise) => exercise.id === id)) refuse(`a built-in exercise is called ${id}`);
  const entry = entryFor(
    id,
    builtIn.map((exercise) => exercise.entry),
  );
  const files = fs
    .readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ts|yaml|md)$/.test(name))
    .sort()
    .map((name) => [name, readText(path.join(TEMPLATE, name)).replace(TEMPLATE_ENTRY, entry)]);
  files.push(["tsconfig.json", tsconfig(folder)]);
  try {
    if (fs.existsSync(folder) && fs.readdirSync(folder).length > 0)
      throw new Error("it is not empty");
    for (const [name, text] of files) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text, { flag: "wx" });
    }
  } catch (error) {
    refuse(causeOf(error));
  }
  return files.map(([name]) => name);
}
