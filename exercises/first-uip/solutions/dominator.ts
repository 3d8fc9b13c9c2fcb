// No resolution: tries each literal of the current level as a cut of the implication graph, the
// latest first. Then it drops each literal whose whole reason is in the clause already.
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
  const entries = new Map(trail.map((entry) => [-entry.literal, entry]));
  const current = trail.at(-1)!.level;
  const causesOf = ({ literal, reason }: TrailEntry): TrailEntry[] | undefined =>
    reason?.filter((other) => other !== literal).map((other) => entries.get(other)!);

  function cutAt(point: TrailEntry): TrailEntry[] {
    const reached = new Set(conflict.map((literal) => entries.get(literal)!));
    const isLeaf = (entry: TrailEntry): boolean =>
      entry === point || entry.level < current || !entry.reason;
    for (const entry of reached) {
      if (!isLeaf(entry)) causesOf(entry)!.forEach((cause) => reached.add(cause));
    }
    return [...reached].filter(isLeaf);
  }

  const uip = [...trail]
    .reverse()
    .find((point) => cutAt(point).every((leaf) => leaf === point || leaf.level < current))!;
  const cut = cutAt(uip);
  const needed = cut.filter((entry) => !causesOf(entry)?.every((cause) => cut.includes(cause)));
  const levels = needed.map(({ level }) => level).sort((a, b) => b - a);
  return { clause: needed.map(({ literal }) => -literal), level: levels[1] ?? 0 };
}
