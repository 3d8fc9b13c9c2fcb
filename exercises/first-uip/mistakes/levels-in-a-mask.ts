// Levels are collected in a 32-bit mask.
// @slip
// @caught-by more-levels wrong-result
interface TrailEntry {
  literal: number;
  level: number;
  reason: number[] | null;
}

export function learnFirstUip(
  trail: TrailEntry[],
  conflict: number[],
): { clause: number[]; level: number } {
  const current = trail[trail.length - 1].level;
  const entryOf = new Map<number, TrailEntry>();
  for (const entry of trail) entryOf.set(-entry.literal, entry);
  const levelOf = (l: number): number => entryOf.get(l)!.level;
  let clause = [...conflict];
  for (let i = trail.length - 1; clause.filter((l) => levelOf(l) === current).length > 1; i--) {
    const { literal, reason } = trail[i];
    if (!clause.includes(-literal)) continue;
    clause = [...new Set([...clause, ...reason!])].filter((l) => Math.abs(l) !== Math.abs(literal));
  }

  const lower = clause.map(levelOf).filter((level) => level !== current);
  const used = lower.reduce((bits, l) => bits | (1 << l), 1); // the levels, as in MiniSat
  let level = 31;
  while ((used & (1 << level)) === 0) level--;
  return { clause, level };
}
