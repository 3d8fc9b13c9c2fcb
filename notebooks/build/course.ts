import fs from "node:fs";
import path from "node:path";
import type { Exercise } from "../../exercises/exercise";
import { buildNotebook } from "./notebook";

/** Builds a notebook from each `.md` file in a folder. Gives their text by file name. */
export function buildCourse(outlinesFolder: string, exercises: Exercise[]): Map<string, string> {
  const notebooks = new Map<string, string>();
  for (const file of filesEndingIn(".md", outlinesFolder)) {
    const name = path.basename(file, ".md");
    const outline = path.join(outlinesFolder, file);
    try {
      const text = fs.readFileSync(outline, "utf8").replace(/^\uFEFF/, "");
      notebooks.set(`${name}.ipynb`, buildNotebook(name, text, exercises));
    } catch (error) {
      throw new Error(`${outline}: ${(error as Error).message}`, { cause: error });
    }
  }
  return notebooks;
}

/** The notebooks in `folder` that are missing, out of date, or left from an outline that is gone. */
export function staleNotebooks(notebooks: Map<string, string>, folder: string): string[] {
  const present = fs.existsSync(folder) ? filesEndingIn(".ipynb", folder) : [];
  // Git may have checked the file out with Windows line endings.
  const read = (name: string): string =>
    fs.readFileSync(path.join(folder, name), "utf8").replaceAll("\r\n", "\n");
  return [...new Set([...notebooks.keys(), ...present])].filter(
    (name) => !present.includes(name) || read(name) !== notebooks.get(name),
  );
}

function filesEndingIn(extension: string, folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(extension) && !name.startsWith("."))
    .sort();
}
