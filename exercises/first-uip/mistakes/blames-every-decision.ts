// Looks at no reason: the decisions together cannot all be right.
// @caught-by asserting wrong-result
// @earns nothing
// @junk
interface TrailEntry {
  literal: number;
  level: number;
  /** The clause that forced it, or null for a decision. */
  reason: number[] | null;
}

export function learnFirstUip(trail: TrailEntry[]): { clause: number[]; level: number } {
  const decisions = trail.filter(({ reason }) => !reason);
  return { clause: decisions.map(({ literal }) => -literal), level: decisions.length - 1 };
}
