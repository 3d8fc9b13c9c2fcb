// nbgrader's markers, which fence off what students must not see.
import type TypeScript from "typescript";

const MARKER = /(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)/;

interface Region {
  kind: string;
  /** The lines of its two markers, from 0. */
  first: number;
  last: number;
}

/** nbgrader drops a stray END. Here it is an error: a misspelt BEGIN would give the solution away. */
function regionsOf(lines: string[]): Region[] {
  const regions: Region[] = [];
  let open: Omit<Region, "last"> | undefined;
  for (const [index, line] of lines.entries()) {
    const [marker, edge, kind] = MARKER.exec(line) ?? [];
    if (marker === undefined) continue;
    if (edge === "END" && open?.kind === kind) {
      regions.push({ ...open, last: index });
      open = undefined;
    } else if (open) {
      throw new Error(`line ${index + 1} has ${marker} inside BEGIN ${open.kind}`);
    } else if (edge === "END") {
      throw new Error(`line ${index + 1} has ${marker} with no BEGIN ${kind} before it`);
    } else {
      open = { kind, first: index };
    }
  }
  if (open)
    throw new Error(`line ${open.first + 1} has BEGIN ${open.kind} with no END ${open.kind}`);
  return regions;
}

export function holdsSolution(text: string): boolean {
  return text.includes("BEGIN SOLUTION");
}

function strip(text: string, stubFor: (start: number, end: number) => string[]): string {
  const lines = text.split("\n");
  const offsetOf = (line: number): number => lines.slice(0, line).join("\n").length;
  const stripped = [...lines];
  for (const { kind, first, last } of regionsOf(lines).toReversed()) {
    const indent = /^[ \t]*/.exec(lines[first])?.[0] ?? "";
    const stub = kind === "SOLUTION" ? stubFor(offsetOf(first), offsetOf(last)) : [];
    stripped.splice(first, last - first + 1, ...stub.map((line) => indent + line));
  }
  return stripped.join("\n");
}

/** Whether a region holds a `return` with a value, of a function that starts before it. */
function returnsValue(code: string, start: number, end: number): boolean {
  // Loaded late: it is slow to load, and most exercises have no markers.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const ts = require("typescript") as typeof TypeScript;
  const file = ts.createSourceFile("starter.ts", code, ts.ScriptTarget.Latest);
  const search = (node: TypeScript.Node): boolean | undefined => {
    const isInside = node.getStart(file) >= start && node.end <= end;
    if (isInside && ts.isFunctionLike(node)) return false;
    if (isInside && ts.isReturnStatement(node)) return node.expression !== undefined;
    return ts.forEachChild(node, search);
  };
  return search(file) ?? false;
}

/** A body that has lost its `return` gets a `throw`, so that the cell still compiles. */
export function stripCode(code: string): string {
  return strip(code, (start, end) => [
    "// YOUR CODE HERE",
    ...(returnsValue(code, start, end) ? ['throw new Error("Not written yet");'] : []),
  ]);
}

export function stripProse(markdown: string, stub: string[] = []): string {
  return strip(markdown, () => stub);
}
