import type { CodeLine } from "./listing";
import { listOf, plain } from "./phrase";

const MOST_RANGES = 8;

/** Neighbouring lines of one cell. */
export function rangesOf(lines: CodeLine[]): CodeLine[][] {
  const ranges: CodeLine[][] = [];
  lines.forEach((each, at) => {
    const before = lines[at - 1];
    if (before?.line === each.line - 1 && before.place === each.place) ranges.at(-1)?.push(each);
    else ranges.push([each]);
  });
  return ranges;
}

/** "line 7", or "lines 7 and 12–14", or "line 7, and lines 2–3 of cell 4". */
export function linesName(lines: CodeLine[]): string {
  const ranges = rangesOf(lines);
  const named = ranges.slice(0, MOST_RANGES);
  const parts = [...new Set(named.map(([{ place }]) => place))].map((place) => {
    const here = named.filter(([first]) => first.place === place);
    const numbers = here.map(([{ line }, ...rest]) =>
      rest.length > 0 ? `${line}–${line + rest.length}` : line,
    );
    const noun = here.flat().length > 1 ? "lines" : "line";
    return `${noun} ${plain(listOf(numbers))}${place === undefined ? "" : ` of ${place}`}`;
  });
  const others = ranges.slice(MOST_RANGES).flat().length;
  return [...parts, ...(others > 0 ? [`${others} more`] : [])].join(", and ");
}

export function unreachedSentence(lines: CodeLine[]): string | undefined {
  if (lines.length === 0) return undefined;
  const verb = lines.length > 1 ? "have" : "has";
  return `L${linesName(lines).slice(1)} ${verb} code that no check ran, which costs no marks.`;
}
