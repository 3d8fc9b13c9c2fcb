const LONGEST_TEXT = 10_000;

/** A copy of plain data with every text cut short, so that no answer can fill a report or a disk. */
export function clipped(value: unknown): unknown {
  if (typeof value === "string") {
    return value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value;
  }
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(clipped);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clipped(item)]));
}
