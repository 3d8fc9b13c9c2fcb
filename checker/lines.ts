import type { Source } from "./job";
import type { Violation } from "./verdict";

/** A row of the answer as the student knows it: `line 7`, or `line 2 of cell 4`. */
export function lineText({ origins }: Source, row: number): string {
  const { line, place } = origins?.[row - 1] ?? { line: row };
  return `line ${line}${place ? ` of ${place}` : ""}`;
}

/** Adds the student's line to a violation. With `inMessage`, the message starts with it too. */
export function locate(source: Source, violation: Violation, inMessage: boolean): Violation {
  if (violation.row === undefined) return violation;
  const row = Math.min(violation.row, source.text.split("\n").length);
  const line = source.origins?.[row - 1]?.line ?? row;
  const prefix = inMessage ? `L${lineText(source, row).slice(1)}: ` : "";
  return { ...violation, message: prefix + violation.message, row, line };
}
