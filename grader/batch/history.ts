// What the last finished run gave, so that the next can say what has moved. No mark depends on it.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { OVERALL, type Overrides } from "../adjust/overrides";
import { InputError } from "../errors";
import { digest } from "./files";
import type { Item, Marks, Row } from "./marks";
import { OUTPUT, type OutputFolder } from "./output-folder";

const FILE = path.join(OUTPUT.state, "history.json");

type Kept = Pick<Marks, "score" | "maxScore" | "sum" | "penalty" | "items">;

/** A person's mark, and what it rested on when the row was last edited. */
interface Anchor {
  row: string;
  basis: Item["basis"];
}

interface Stored {
  formatVersion: 1;
  marks: [student: string, Kept][];
  anchors: [studentAndItem: string, Anchor][];
  /** Present if it held any. */
  overrides?: { file: string; copy: string };
}

function basisOf(marks: Kept | undefined, item: string): Item["basis"] | undefined {
  return item === OVERALL ? marks?.sum : marks?.items.find(({ id }) => id === item)?.basis;
}

function movesOf(before: Kept, now: Kept): string[] {
  const show = (score?: number): string | number => score ?? "none";
  const parts = now.items.flatMap(({ id, score }) => {
    const old = before.items.find((item) => item.id === id);
    return old && old.score !== score ? [`${id} ${show(old.score)} → ${show(score)}`] : [];
  });
  if (before.penalty !== now.penalty) parts.push(`late penalty ${before.penalty} → ${now.penalty}`);
  return parts;
}

export class History {
  private readonly marks: Map<string, Kept>;
  private readonly anchors: Map<string, Anchor>;
  private readonly overrides: Stored["overrides"];

  constructor(private readonly folder: OutputFolder) {
    try {
      const stored = JSON.parse(folder.read(FILE) ?? "") as Stored;
      this.marks = new Map(stored.marks);
      this.anchors = new Map(stored.anchors);
      this.overrides = stored.overrides;
    } catch {
      this.marks = new Map();
      this.anchors = new Map();
    }
  }

  /** A forgotten flag or a moved file must not quietly undo a person's marking. */
  refuseToLose(overridesFile: string): void {
    if (!this.overrides || existsSync(overridesFile)) return;
    throw new InputError(
      `The last run took marks from ${this.overrides.file}, but there is no ${overridesFile}.\n` +
        `Name the file with --overrides, or restore it from ${this.folder.path(this.overrides.copy)}. ` +
        "To grade without those marks, name a file that has only the header.",
    );
  }

  /** Whose marks differ from the last run's, and by what. */
  moved(rows: Row[]): string[] {
    return rows.flatMap(({ student, marks }) => {
      const before = this.marks.get(student);
      if (!before || !marks) return [];
      const parts = movesOf(before, marks);
      if (parts.length === 0 && before.score === marks.score) return [];
      const detail = parts.length > 0 ? ` (${parts.join(", ")})` : "";
      return [`${student}: ${before.score} → ${marks.score}${detail}`];
    });
  }

  /** The overrides whose ground has shifted. Each is named in every run until its row is edited. */
  outdated(rows: Row[], { byStudent }: Overrides): string[] {
    return rows.flatMap(({ student, marks }) =>
      [...(byStudent.get(student) ?? [])].flatMap(([item, { line, ...override }]) => {
        const now = basisOf(marks, item);
        if (override.score === undefined || now === undefined) return [];
        const key = JSON.stringify([student, item]);
        const row = digest(JSON.stringify(override)).slice(0, 16);
        const anchor = this.anchors.get(key);
        // A new row was written with the last run's marks in view.
        const basis =
          anchor?.row === row ? anchor.basis : (basisOf(this.marks.get(student), item) ?? now);
        this.anchors.set(key, { row, basis });
        if (basis === now) return [];
        const shift =
          typeof now === "string"
            ? "the written answer has changed since"
            : `${item === OVERALL ? "the sum of the parts" : "the automatic mark"} has since moved from ${basis} to ${now}`;
        return [`${student}: line ${line} gives ${override.score} for ${item}, but ${shift}.`];
      }),
    );
  }

  /** Comes last, so that a run that is cut short leaves its news for the next. */
  async save(rows: Row[], { byStudent }: Overrides, overridesFile: string): Promise<void> {
    const stored: Stored = {
      formatVersion: 1,
      marks: rows.flatMap(({ student, marks }): Stored["marks"] => {
        if (!marks) return [];
        const { score, maxScore, sum, penalty, items } = marks;
        return [[student, { score, maxScore, sum, penalty, items }]];
      }),
      anchors: [...this.anchors],
    };
    if (byStudent.size > 0 && existsSync(overridesFile)) {
      const content = readFileSync(overridesFile);
      const copy = path.join(OUTPUT.state, "overrides", `${digest(content).slice(0, 12)}.csv`);
      if (!existsSync(this.folder.path(copy))) await this.folder.write(copy, content);
      stored.overrides = { file: path.resolve(overridesFile), copy };
    }
    await this.folder.update(FILE, JSON.stringify(stored));
  }
}
