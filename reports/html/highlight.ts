import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { visible } from "../view/phrase";
import { markup, Markup } from "./markup";

const highlighter = hljs.newInstance();
highlighter.registerLanguage("typescript", typescript);

/** Some of the grammar's patterns are quadratic, so far more than anyone types is left plain. */
const LONGEST_LINE = 1000;
const MOST_LINES = 2000;

/** Highlights the lines as one text, and returns each with its own balanced tags. */
export function highlighted(lines: string[]): Markup[] {
  if (lines.length > MOST_LINES || lines.some((line) => line.length > LONGEST_LINE)) {
    return lines.map((line) => markup`${line}`);
  }
  const text = lines.map(visible).join("\n");
  const open: string[] = [];
  return highlighter
    .highlight(text, { language: "typescript", ignoreIllegals: true })
    .value.split("\n")
    .map((line) => {
      const reopened = open.join("");
      for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
        if (tag === "</span>") open.pop();
        else open.push(tag);
      }
      return new Markup(reopened + line + "</span>".repeat(open.length));
    });
}
