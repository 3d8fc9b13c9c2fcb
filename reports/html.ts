import type { Result } from "../grader/result";
import { exerciseMarkup, listingMarkup, marksMarkup, notesMarkup } from "./html/exercise";
import { fontRules } from "./html/fonts";
import { markup, Markup, phraseMarkup, symbol } from "./html/markup";
import { footerRule, PAGE_STYLE, STYLE } from "./html/style";
import { viewResult, type ExerciseView } from "./view/result";

/** Should escaping ever fail, the page can still run nothing and load nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:";

/** A whole page that needs no other file. It is also what is printed. */
export function resultToHtml(result: Result): string {
  const view = viewResult(result);
  const sections = view.exercises.map(
    (exercise, i) =>
      markup`<section id="exercise-${i + 1}">${exerciseMarkup(exercise)}${listingMarkup(exercise)}</section>`,
  );
  return markup`
    <!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Feedback for ${view.student}</title>
        <style>${new Markup(STYLE + PAGE_STYLE + footerRule(view.student) + fontRules())}</style>
      </head>
      <body>
        <main class="racelab">
          <header>
            <div><p class="rl-muted">Feedback for</p><h1><bdi>${view.student}</bdi></h1></div>
            <div><p class="rl-muted">Total</p>${marksMarkup(view.marks)}</div>
          </header>
          <table class="rl-table rl-wide rl-summary"><tbody>${view.exercises.map(summaryRow)}</tbody></table>
          ${notesMarkup(view.notes)}
          ${sections}
        </main>
      </body>
    </html>`.html;
}

function summaryRow(view: ExerciseView, index: number): Markup {
  const fixFirst =
    view.fixFirst && markup`<br><small><b>Start here:</b> ${phraseMarkup(view.fixFirst)}</small>`;
  return markup`
    <tr>
      <td class="rl-tick">${symbol(view.tone)}</td>
      <td><a href="#exercise-${index + 1}"><b>${view.title}</b></a> <span class="rl-muted">· ${view.status}</span>${fixFirst}</td>
      <td class="rl-number">${marksMarkup(view.marks)}</td>
    </tr>`;
}
