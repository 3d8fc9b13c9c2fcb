import { stringify } from "csv-stringify/sync";
import { OVERRIDE_COLUMNS } from "../adjust/overrides";
import type { Assignment } from "../assignment";
import type { Row } from "./marks";

export type CsvCell = string | number | undefined;

/** No cell is a formula. With `bom`, Excel reads names with their accents. */
export function toCsv(records: CsvCell[][], { bom }: { bom: boolean }): string {
  return stringify(records, {
    bom,
    escape_formulas: true,
    record_delimiter: "windows",
    // Where the list separator is a semicolon, Excel would start a new cell there.
    quoted_match: /[;\t\r\n]/,
  });
}

function reviewCell({ handin, unknown, marks }: Row): string {
  const { reasons = [], unmarked = [] } = marks?.review ?? {};
  return [
    !handin && !marks && "No submission.",
    unknown,
    ...reasons,
    unmarked.length > 0 && `Not marked yet: ${unmarked.join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function gradesCsv({ exercises, questions, late }: Assignment, rows: Row[]): string {
  const columns: [heading: string, cell: (row: Row) => CsvCell][] = [
    ["student", ({ student }) => student],
  ];
  if (rows.some(({ name }) => name)) columns.push(["name", ({ name }) => name]);
  for (const [at, { id }] of [...exercises, ...questions].entries()) {
    columns.push([id, ({ marks }) => marks?.items[at].score]);
  }
  if (late || rows.some(({ marks }) => marks?.penalty)) {
    columns.push(["late_penalty", ({ marks }) => marks?.penalty]);
  }
  columns.push(
    ["score", ({ marks }) => marks?.score],
    ["max_score", ({ marks }) => marks?.maxScore],
    ["needs_review", reviewCell],
  );
  const records = rows.map((row) => columns.map(([, cell]) => cell(row)));
  return toCsv([columns.map(([heading]) => heading), ...records], { bom: true });
}

/** An overrides file to start from, with an empty row for each mark that a person must give. */
export function blankOverrides({ exercises, questions }: Assignment, rows: Row[]): string {
  const records = [...questions, ...exercises].flatMap(({ id }) =>
    rows.flatMap(({ student, marks }) => {
      const item = marks?.items.find((each) => each.id === id);
      const isOpen = item && (item.score === undefined || item.status === "needs-review");
      return isOpen ? [[student, id, "", "", ""]] : [];
    }),
  );
  return toCsv([OVERRIDE_COLUMNS, ...records], { bom: true });
}
