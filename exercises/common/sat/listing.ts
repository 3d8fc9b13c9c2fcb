// Formulas as a student would type them.
import type { Clause, Formula } from "./logic";

const WIDTH = 80;
/** A client has room for few lines, so those of a large formula grow longer. */
const MOST_LINES = 16;

export function listCode(items: readonly (number | string)[]): string {
  const text = items.join(", ");
  if (text.length <= WIDTH) return `[${text}]`;
  const width = Math.max(WIDTH, text.length / MOST_LINES);
  const lines = [""];
  for (const item of items) {
    if (lines[lines.length - 1].length >= width) lines.push("");
    lines[lines.length - 1] += ` ${item},`;
  }
  return `[\n${lines.map((line) => ` ${line}\n`).join("")}]`;
}

export function clausesCode(clauses: readonly Clause[]): string {
  return listCode(clauses.map((clause) => `[${clause.join(", ")}]`));
}

export function formulaCode({ variables, clauses }: Formula): string {
  return `{ variables: ${variables}, clauses: ${clausesCode(clauses)} }`;
}
