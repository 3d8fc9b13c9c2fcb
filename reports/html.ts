import type { Result } from "../grader/result";
import { htmlDocument } from "./html/document";
import { exerciseMarkup, listingMarkup, questionMarkup } from "./html/exercise";
import { fontsFor, type PageFonts } from "./html/fonts";
import { frontMarkup } from "./html/front";
import { markup } from "./html/markup";
import { footerRule, PAGE_STYLE, STYLE } from "./html/style";
import { viewResult } from "./view/result";

const MOST_NAMED = 8;

export interface Page {
  html: string;
  /** For the instructor: the page has characters that none of its fonts can draw. */
  warning?: string;
}

/** A whole page that needs no other file. It is also what is printed. */
export function resultToPage(result: Result): Page {
  const view = viewResult(result, { onPaper: true });
  const sections = [
    ...view.exercises.map((exercise) => [exerciseMarkup(exercise), listingMarkup(exercise)]),
    ...view.questions.map(questionMarkup),
  ].map((content, i) => markup`<section id="part-${i + 1}">${content}</section>`);
  const body = markup`${frontMarkup(view)}${sections}`;
  // Ticks and crosses are drawn, and need no font.
  const fonts = fontsFor(body.html.replace(/<span class="rl-symbol[^<]*/g, ""));
  const style = STYLE + PAGE_STYLE + footerRule(view.name) + fonts.rules;
  const html = htmlDocument(`Feedback for ${view.name}`, style, body);
  return { html, warning: glyphWarning(fonts) };
}

export function resultToHtml(result: Result): string {
  return resultToPage(result).html;
}

function glyphWarning({ missing }: PageFonts): string | undefined {
  if (missing.length === 0) return undefined;
  const named = missing.slice(0, MOST_NAMED).map((character) => {
    const point = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return `${character.replace(/\p{Cs}/u, "?")} (U+${point})`;
  });
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : "";
  return (
    `None of racelab's fonts has ${named.join(", ")}${more}. ` +
    "The PDF shows an empty box for each, unless this machine has a font with it."
  );
}
