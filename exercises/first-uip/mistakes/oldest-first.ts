// Replaces the oldest implied literal first, and so walks past the first UIP.
// @caught-by first wrong-result
// @slip
interface TrailEntry {
  literal: number;
  level: number;
  /** The clause that forced it, or null for a decision. */
  reason: number[] | null;
}

export function learnFirstUip(
  trail: TrailEntry[],
  conflict: number[],
): { clause: number[]; level: number } {
  const levels = new Map(trail.map(({ literal, level }) => [-literal, level]));
  const current = trail[trail.length - 1].level;
  const learnt = new Set(conflict);
  while ([...learnt].filter((other) => levels.get(other) === current).length > 1) {
    const { literal, reason } = trail.find(
      (entry) => entry.level === current && entry.reason && learnt.has(-entry.literal),
    )!;
    learnt.delete(-literal);
    for (const cause of reason!) if (cause !== literal) learnt.add(cause);
  }
  const clause = [...learnt];
  const lower = clause.map((literal) => levels.get(literal)!).filter((level) => level < current);
  return { clause, level: Math.max(0, ...lower) };
}
