// Tests an exercise's checks against mutants of its solutions.
import type { Check, Exercise } from "./exercise";
import type { KnownAnswer } from "./known-answers";
import { mutantsOf, type Mutant } from "./mutants";
import { isSameMutant, type Explanation, type MutantId } from "./survivors";
import type { JobRunner } from "./verify";

export interface Survivor extends MutantId {
  line: number;
  /** A check that neither passed it nor failed it. */
  undecidedBy?: string;
  /** Absent until the author has explained it. */
  why?: string;
}

export interface StaleExplanation extends MutantId {
  cause: string;
}

export interface MutationReport {
  tried: number;
  survivors: Survivor[];
  stale: StaleExplanation[];
}

export interface MutationOptions {
  /** Each works on one mutant at a time. */
  runners: JobRunner[];
  explanations: Explanation[];
  /** Takes the explained survivors on trust. They cost the most, as every check runs on them. */
  skipExplained?: boolean;
}

export interface Candidate extends MutantId, Omit<Mutant, "name"> {}

export function candidatesOf({ checks }: Exercise, solutions: KnownAnswer[]): Candidate[] {
  const sequential = checks.every(({ options }) => options.sequential);
  return solutions.flatMap((solution) =>
    mutantsOf(solution.text, sequential).map(({ name, line, text }) => ({
      solution: solution.name,
      mutant: name,
      line,
      text,
    })),
  );
}

/** Explanations of mutants that no longer exist. Finding them runs nothing. */
export function orphans(explanations: Explanation[], candidates: Candidate[]): StaleExplanation[] {
  return explanations
    .filter((explanation) => !candidates.some((other) => isSameMutant(other, explanation)))
    .map(({ solution, mutant }) => ({ solution, mutant, cause: "there is no such mutant" }));
}

export async function verifyMutants(
  exercise: Exercise,
  solutions: KnownAnswer[],
  { runners, explanations, skipExplained }: MutationOptions,
): Promise<MutationReport> {
  const candidates = candidatesOf(exercise, solutions);
  const reasonFor = (id: MutantId): string | undefined =>
    explanations.find((explanation) => isSameMutant(explanation, id))?.why;
  const wanted = candidates.filter((candidate) => !skipExplained || !reasonFor(candidate));
  const fates = await shareOut(wanted, runners, ({ text }, run) =>
    fateOf(text, exercise.checks, run),
  );

  const survivors: Survivor[] = [];
  const stale = orphans(explanations, candidates);
  wanted.forEach(({ solution, mutant, line }, index) => {
    const { caughtBy, undecidedBy } = fates[index];
    const why = reasonFor({ solution, mutant });
    if (!caughtBy) survivors.push({ solution, mutant, line, undecidedBy, why });
    else if (why) stale.push({ solution, mutant, cause: `the check ${caughtBy} fails it` });
  });
  return { tried: wanted.length, survivors, stale };
}

/** Stops at the first check that fails. */
async function fateOf(
  text: string,
  checks: Check[],
  run: JobRunner,
): Promise<{ caughtBy?: string; undecidedBy?: string }> {
  let undecidedBy: string | undefined;
  for (const { id, scenario, options } of checks) {
    const { status, note } = await run({ source: { text }, scenario, options });
    if (status === "failed") return { caughtBy: id };
    // It has hung or crashed the sandbox, and would do so in every other check.
    if (note) return { undecidedBy: id };
    if (status === "inconclusive") undecidedBy ??= id;
  }
  return { undecidedBy };
}

/** Gives each item to the next runner that is free. The results are in the items' order. */
export async function shareOut<Item, Outcome>(
  items: Item[],
  runners: JobRunner[],
  work: (item: Item, run: JobRunner) => Promise<Outcome>,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = items.entries();
  await Promise.all(
    runners.map(async (run) => {
      for (const [index, item] of queue) outcomes[index] = await work(item, run);
    }),
  );
  return outcomes;
}
