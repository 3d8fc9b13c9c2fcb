import { lexer } from "marked";
import type { Token } from "marked";

export type Part =
  | { type: "text"; text: string }
  | { type: "example"; code: string }
  | { type: "exercise" | "question"; id: string };

/**
 * Cuts Markdown where a notebook needs a new cell: before each heading of level 1 or 2, at each
 * block fenced as `ts run`, and at each `<!-- exercise: ID -->` or `<!-- question: ID -->`.
 */
export function splitMarkdown(markdown: string): Part[] {
  const parts: Part[] = [];
  let text = "";
  const endText = (): void => {
    if (text.trim() !== "") parts.push({ type: "text", text: text.replace(/^\n+/, "").trimEnd() });
    text = "";
  };
  for (const token of lexer(markdown)) {
    const part = partOf(token);
    if (part || (token.type === "heading" && token.depth <= 2)) endText();
    if (part) parts.push(part);
    else text += token.raw;
  }
  endText();
  return parts;
}

function partOf(token: Token): Part | undefined {
  if (token.type === "code" && /^(ts|typescript) +run$/.test(token.lang ?? "")) {
    return { type: "example", code: token.text };
  }
  const word = token.type === "html" && /^\s*<!--\s*(exercise|question)\b/i.exec(token.raw)?.[1];
  if (!word) return undefined;
  const [, type, id] = /^<!--\s*(exercise|question):\s*(\S+)\s*-->$/.exec(token.raw.trim()) ?? [];
  if (id === undefined) {
    const form = `<!-- ${word.toLowerCase()}: ID -->`;
    throw new Error(`${token.raw.trim()} should be ${form}, alone on its line`);
  }
  return { type: type as "exercise" | "question", id };
}
