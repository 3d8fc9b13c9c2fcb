// How check() finds the exercises of a released bundle: they lie beside its notebooks.
import fs from "node:fs";
import path from "node:path";
import type { Exercise } from "../exercises/exercise";
import { loadExercises } from "../exercises/load";
import { causeOf, InputError } from "../grader/errors";
import { packageRoot } from "../grader/package-root";
import { cataloguesIn } from "./paths";

export const CATALOGUE_VERSION = 1;

/** A bundle's `NAME.racelab.json`. */
export interface Catalogue {
  formatVersion: number;
  /** With their public checks only. */
  exercises: Exercise[];
  /** The SHA-256 of each other file as it was released, by its name. */
  files: Record<string, string>;
}

export function readCatalogue(file: string): Catalogue {
  try {
    const catalogue = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as Catalogue;
    if (catalogue.formatVersion > CATALOGUE_VERSION) throw new Error("it needs a newer racelab");
    if (!Array.isArray(catalogue.exercises)) throw new Error("it lists no exercises");
    return catalogue;
  } catch (error) {
    const cause = error instanceof SyntaxError ? "it is damaged" : causeOf(error);
    throw new InputError(`Cannot read ${file}: ${cause}.`);
  }
}

/** False in the copy of racelab that a bundle brings. */
export function hasBuiltInCourse(): boolean {
  return fs.existsSync(path.join(packageRoot, "exercises"));
}

/** What a notebook in this folder can check. A bundle's version of an exercise comes first. */
export function exercisesIn(folder: string): Exercise[] {
  const catalogues = [folder, path.dirname(folder)].flatMap(cataloguesIn);
  const released = catalogues.flatMap((file) => readCatalogue(file).exercises);
  const all = [...released, ...(hasBuiltInCourse() ? loadExercises() : [])];
  if (all.length === 0) {
    throw new InputError(
      `There are no exercises in ${folder}. Work in the assignment's own folder.`,
    );
  }
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}
