import type { Source } from "../checker/job";
import type { Replay, Verdict } from "../checker/verdict";
import type { ExerciseResult, Result } from "../grader/result";
import { exerciseMarkup, listingMarkup, marksMarkup, notesMarkup } from "./html/exercise";
import { fontRules } from "./html/fonts";
import { markup, Markup, phraseMarkup, symbol } from "./html/markup";
import { scheduleMarkup } from "./html/schedule";
import { footerRule, PAGE_STYLE, STYLE } from "./html/style";
import { violationMarkup } from "./html/violation";
import { Listing } from "./view/listing";
import { viewExercise, viewResult, type ExerciseView } from "./view/result";
import { viewReplay, viewVerdict, type VerdictView } from "./view/verdict";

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

/** A fragment for Jupyter. It has no listing, as the code is in the cell above it. */
export function exerciseToHtml(exercise: ExerciseResult): string {
  return fragment(exerciseMarkup(viewExercise(exercise, {})));
}

/** A fragment for Jupyter. `notebook` holds the options that a replay must be given. */
export function verdictToHtml(verdict: Verdict, source: Source, notebook: object = {}): string {
  return fragment(verdictMarkup(viewVerdict(verdict, { listing: new Listing(source), notebook })));
}

/** A fragment for Jupyter. */
export function replayToHtml(replay: Replay, source: Source): string {
  return fragment(verdictMarkup(viewReplay(replay, new Listing(source))));
}

/** The two further classes keep MathJax from reading a student's `$…$` as a formula. */
function fragment(content: Markup): string {
  return markup`<div class="racelab tex2jax_ignore mathjax_ignore"><style>${new Markup(STYLE)}</style>${content}</div>`
    .html;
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

function verdictMarkup(view: VerdictView): Markup {
  return markup`
    <p>${symbol(view.tone)} <b>${view.headline}.</b> ${view.detail}</p>
    ${view.violation && violationMarkup(view.violation)}
    ${view.schedule && scheduleMarkup(view.schedule)}`;
}
