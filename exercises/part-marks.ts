// What a mistake of each sort may earn, as a share of the exercise's maximum.
import type { Exercise } from "./exercise";

const SHARES = {
  slip: { least: 0.25, most: 1, rule: "at least a quarter" },
  junk: { least: 0, most: 0.2, rule: "at most a fifth" },
  stuck: { least: 0, most: 0.6, rule: "at most 60%" },
};

export type MistakeSort = keyof typeof SHARES;

export function isMistakeSort(tag: string): tag is MistakeSort {
  return Object.hasOwn(SHARES, tag);
}

/** Without the noise of floating point, so that a score on a bound is within it. */
function rounded(points: number): number {
  return Number(points.toFixed(9));
}

/** The points of these checks, or of all of them. */
export function pointsOf({ checks }: Exercise, ids?: string[]): number {
  const counted = checks.filter(({ id }) => ids?.includes(id) ?? true);
  return rounded(counted.reduce((sum, { points }) => sum + points, 0));
}

/** How the points of the `earned` checks are unfair to a mistake of these sorts. */
export function unfairness(exercise: Exercise, sorts: MistakeSort[], earned: string[]): string[] {
  const [score, maximum] = [pointsOf(exercise, earned), pointsOf(exercise)];
  return sorts.flatMap((sort) => {
    const { least, most, rule } = SHARES[sort];
    if (score >= rounded(least * maximum) && score <= rounded(most * maximum)) return [];
    return `is @${sort}, so it should earn ${rule} of the maximum, but earns ${score} of ${maximum}`;
  });
}
