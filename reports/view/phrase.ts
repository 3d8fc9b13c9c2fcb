/** Words for a reader, in which code and threads' names can be set apart. Nothing is escaped. */
export type Phrase = Span[];

export interface Span {
  text: string;
  style?: "code" | "thread";
  /** What stands for it where it opens a sentence. */
  opening?: Phrase;
}

type Part = string | number | Phrase;

export function phrase(words: TemplateStringsArray, ...parts: Part[]): Phrase {
  return words.flatMap((text, i) => {
    const part = parts[i] ?? [];
    return [{ text }, ...(Array.isArray(part) ? part : [{ text: String(part) }])];
  });
}

export function code(text: string): Phrase {
  return [{ text, style: "code" }];
}

/** A check's message or hint, in which `backticks` mean code. No other Markdown has any effect. */
export function prose(text: string): Phrase {
  return text
    .split(/`([^`\n]+)`/)
    .flatMap((piece, i) => (i % 2 === 1 ? code(piece) : [{ text: piece }]));
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: Part[]): Phrase {
  return items.flatMap((item, i) => {
    const joint = i === 0 ? "" : i === items.length - 1 ? " and " : ", ";
    return phrase`${joint}${item}`;
  });
}

export function plain(words: Phrase): string {
  return words.map((span) => span.text).join("");
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Long values are cut, so that one of them cannot bury the rest of a report. */
export function clipped(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
}

/** Spells out the characters that would steer a terminal or reorder the text around them. */
export function visible(text: string): string {
  return text
    .replace(/\r\n/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (c) => {
      return `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
    });
}
