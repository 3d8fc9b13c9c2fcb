// Marks variables and counts the open ones, and never builds the clauses in between. Level 0 is left out.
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
  const current = Math.max(...trail.map(({ level }) => level));
  const seen = new Set<number>();
  const earlier: TrailEntry[] = [];
  let open = 0;

  function mark(literals: number[]): void {
    for (const literal of literals) {
      const entry = trail.find((other) => other.literal === -literal);
      if (!entry || seen.has(entry.literal)) continue;
      seen.add(entry.literal);
      if (entry.level === current) open++;
      else if (entry.level > 0) earlier.push(entry);
    }
  }

  mark(conflict);
  for (;;) {
    const { literal, reason } = trail.pop()!;
    if (!seen.has(literal)) continue;
    if (--open === 0) {
      const clause = [-literal, ...earlier.map((entry) => -entry.literal)];
      return { clause, level: Math.max(0, ...earlier.map(({ level }) => level)) };
    }
    mark(reason!);
  }
}
