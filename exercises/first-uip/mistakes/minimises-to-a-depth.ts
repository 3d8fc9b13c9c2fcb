// It drops a literal that the others imply, and takes that for granted when the reasons go too deep.
// @caught-by longer-trails wrong-result
interface TrailEntry {
  literal: number;
  level: number;
  reason: number[] | null;
}

export function learnFirstUip(
  trail: TrailEntry[],
  conflict: number[],
): { clause: number[]; level: number } {
  const entries = new Map(trail.map((entry) => [-entry.literal, entry]));
  const levelOf = (literal: number): number => entries.get(literal)!.level;
  const isCurrent = (literal: number): boolean =>
    levelOf(literal) === trail[trail.length - 1].level;
  const learnt = new Set(conflict);
  for (const { literal, reason } of [...trail].reverse()) {
    if ([...learnt].filter(isCurrent).length === 1) break;
    if (learnt.delete(-literal))
      for (const cause of reason!) if (cause !== literal) learnt.add(cause);
  }
  const isImplied = (literal: number, depth: number): boolean =>
    depth > 12 ||
    (entries
      .get(literal)!
      .reason?.every(
        (cause) => cause === -literal || learnt.has(cause) || isImplied(cause, depth + 1),
      ) ??
      false);
  const clause = [...learnt].filter((literal) => isCurrent(literal) || !isImplied(literal, 0));
  return { clause, level: Math.max(0, ...clause.filter((l) => !isCurrent(l)).map(levelOf)) };
}
