import { lexer } from "marked";
import type { Token } from "marked";

export type Part =
  | { type: "text"; text: string }
  | { type: "example"; code: string }
  | { type: "exercise"; id: string };

/**
 * Cuts Markdown where a notebook needs a new cell: before each heading of level 1 or 2, at each
 * block fenced as `ts run`, and at each `<!-- exercise: ID -->`.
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
  if (token.type !== "html" || !/^\s*<!--\s*exercise\b/i.test(token.raw)) return undefined;
  const id = /^<!--\s*exercise:\s*(\S+)\s*-->$/.exec(token.raw.trim())?.[1];
  if (id === undefined) {
    throw new Error(`${token.raw.trim()} should be <!-- exercise: ID -->, alone on its line`);
  }
  return { type: "exercise", id };
}
