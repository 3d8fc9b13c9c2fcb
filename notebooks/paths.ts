import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "../grader/package-root";

export const outlinesFolder: string = path.join(packageRoot, "notebooks", "outlines");

/** The built notebooks, as students get them. */
export const courseFolder: string = path.join(packageRoot, "notebooks", "course");

/** How the file ends that holds a released bundle's exercises. */
export const CATALOGUE_SUFFIX = ".racelab.json";

export function cataloguesIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => name.endsWith(CATALOGUE_SUFFIX) && !name.startsWith("."))
      .sort()
      .map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}

export function isBundle(folder: string): boolean {
  return cataloguesIn(folder).length > 0;
}
