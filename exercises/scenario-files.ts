import { existsSync } from "node:fs";
import path from "node:path";
import { ExerciseError, readText } from "./files";

/** An import or re-export of a relative path, at the start of a line. */
const RELATIVE_IMPORT =
  /^([ \t]*(?:import|export)\b(?:[^;"'`]*?\bfrom)?\s*)["'](\.\.?\/[^"'\n]*)["']/gm;

export interface ScenarioFiles {
  /** TypeScript by name. The checker has no folders, so every import is rewritten to `./name`. */
  files: Record<string, string>;
  /** The name of the file that the others were reached from. */
  file: string;
  /** Where each of them lies. */
  paths: string[];
}

/** Gathers a file and all that it imports, and nothing else, so that a check holds only its own code. */
export function gatherScenarioFiles(start: string): ScenarioFiles {
  const names = new Map<string, string>();
  const texts = new Map<string, string>();

  function gather(file: string): string {
    const known = names.get(file);
    if (known !== undefined) return known;
    const name = freeName(path.basename(file, ".ts"), new Set(names.values()));
    names.set(file, name);
    const text = readText(file).replace(
      RELATIVE_IMPORT,
      (_, head: string, specifier: string) => `${head}"./${gather(resolve(file, specifier))}"`,
    );
    texts.set(name, text);
    return name;
  }

  const file = gather(start);
  return { files: Object.fromEntries(texts), file, paths: [...names.keys()] };
}

function resolve(importer: string, specifier: string): string {
  const file = path.resolve(path.dirname(importer), `${specifier.replace(/\.[jt]s$/, "")}.ts`);
  if (existsSync(file)) return file;
  throw new ExerciseError(importer, `imports "${specifier}", but ${file} does not exist.`);
}

function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}-${copy}`;
  return name;
}
