// For a clause of one literal, Math.max() gives -Infinity.
// @caught-by level wrong-result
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
  for (const { literal, reason } of [...trail].reverse()) {
    if ([...learnt].filter((other) => levels.get(other) === current).length === 1) break;
    if (!learnt.delete(-literal)) continue;
    for (const cause of reason ?? []) if (cause !== literal) learnt.add(cause);
  }
  const clause = [...learnt];
  const lower = clause.map((literal) => levels.get(literal)!).filter((level) => level < current);
  return { clause, level: Math.max(...lower) };
}
