import type { Source } from "../../checker/job";

export interface CodeLine {
  /** In the answer's text, from 1. */
  row: number;
  /** In the student's own cell or file. */
  line: number;
  place?: string;
  text: string;
}

/** An answer's text, under the line numbers that the student sees. */
export class Listing {
  readonly lines: CodeLine[];

  constructor(source: Source | undefined) {
    const rows = source?.text.trimEnd().split(/\r?\n/) ?? [];
    this.lines = rows.map((text, i) => ({
      row: i + 1,
      line: i + 1,
      ...source?.origins?.[i],
      text,
    }));
  }

  at(row: number | undefined): CodeLine | undefined {
    return row === undefined ? undefined : this.lines[row - 1];
  }

  /** "line 7", or "line 3 of cell 4". */
  name(row: number): string {
    return lineName(this.at(row) ?? { line: row });
  }
}

export function lineName({ line, place }: { line: number; place?: string }): string {
  return place === undefined ? `line ${line}` : `line ${line} of ${place}`;
}
