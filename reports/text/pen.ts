import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { visible, type Phrase } from "../view/phrase";
import { SYMBOLS, type Tone } from "../view/verdict";

export interface TextOptions {
  colour?: boolean;
  /** In columns. Default 100. */
  width?: number;
  /** The text is shown in a notebook, where a replay is a call with these options. */
  notebook?: object;
}

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  fail: [31, 39],
  pass: [32, 39],
  open: [33, 39],
  code: [36, 39],
} as const;

export type Style = keyof typeof STYLES;

const NARROWEST = 60;

/** Writes for a terminal. All text goes through `text`, so that none of it can steer one. */
export class Pen {
  readonly width: number;
  private readonly colour: boolean;

  constructor({ colour = false, width = 100 }: TextOptions) {
    this.colour = colour;
    this.width = Math.max(width, NARROWEST);
  }

  text(text: string, ...styles: Style[]): string {
    const safe = visible(text).replaceAll("\t", "  ");
    if (!this.colour || safe === "") return safe;
    return styles.reduce((inner, style) => {
      const [on, off] = STYLES[style];
      return `\x1b[${on}m${inner}\x1b[${off}m`;
    }, safe);
  }

  phrase(words: Phrase): string {
    return words
      .map(({ text, style }) => {
        if (style === "code")
          return this.colour ? this.text(text, "code") : `\`${this.text(text)}\``;
        return style === "thread" ? this.text(text, "bold") : this.text(text);
      })
      .join("");
  }

  symbol(tone: Tone): string {
    return this.text(SYMBOLS[tone], tone);
  }

  /** Wraps written text to the width, with later lines indented as far as `lead` reaches. */
  paragraph(lead: string, written: string, width = this.width): string[] {
    const indent = stringWidth(lead);
    return wrapAnsi(written, Math.max(width - indent, 16), { hard: true })
      .split("\n")
      .map((line, i) => (i === 0 ? lead : " ".repeat(indent)) + line);
  }

  /** Lines up written cells. The last column wraps. */
  table(lead: string, rows: string[][]): string[] {
    const widths = (rows[0] ?? []).map((_, i) => widest(rows.map((row) => row[i] ?? "")));
    return rows.flatMap((row) => {
      const start = row.slice(0, -1).map((cell, i) => `${padded(cell, widths[i])}  `);
      return this.paragraph(lead + start.join(""), row.at(-1) ?? "");
    });
  }
}

export function widest(cells: string[]): number {
  return cells.reduce((most, cell) => Math.max(most, stringWidth(cell)), 0);
}

export function padded(written: string, width: number): string {
  return written + " ".repeat(Math.max(width - stringWidth(written), 0));
}

/** Puts an empty line between the blocks that have any. */
export function spaced(...blocks: string[][]): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, i) => (i ? ["", ...block] : block));
}
