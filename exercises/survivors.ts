// The author's record of mutants that pass every check and are still correct.
import { existsSync } from "node:fs";
import path from "node:path";
import { stringify } from "yaml";
import type { Exercise } from "./exercise";
import { readSurvivorList } from "./manifest";

/** It lies among the solutions, so it is kept from students wherever they are. */
export const SURVIVORS_FILE = "solutions/survivors.yaml";

export interface MutantId {
  /** `solutions/baton.ts`. */
  solution: string;
  mutant: string;
}

export interface Explanation extends MutantId {
  why: string;
}

export function isSameMutant(a: MutantId, b: MutantId): boolean {
  return a.solution === b.solution && a.mutant === b.mutant;
}

export function loadExplanations({ folder }: Exercise): Explanation[] {
  const file = folder && path.join(folder, SURVIVORS_FILE);
  if (!file || !existsSync(file)) return [];
  return readSurvivorList(file).survivors.flatMap(({ solution, why, mutants }) =>
    mutants.map((mutant) => ({ solution: `solutions/${solution}`, mutant, why })),
  );
}

/** Entries for the file, lacking only their reasons. */
export function draftExplanations(survivors: MutantId[]): string {
  const entries = survivors.map(({ solution, mutant }) => ({
    solution: path.basename(solution),
    mutants: [mutant],
    why: "",
  }));
  return stringify({ formatVersion: 1, survivors: entries }, { lineWidth: 0 });
}
