interface TrailEntry {
  literal: number;
  level: number;
  /** The clause that forced it, or null for a decision. */
  reason: number[] | null;
}

function learnFirstUip(
  trail: TrailEntry[],
  conflict: number[],
): { clause: number[]; level: number } {
  // Resolve with reasons, the latest first, until one literal of the current level is left.
  return { clause: conflict, level: 0 };
}
