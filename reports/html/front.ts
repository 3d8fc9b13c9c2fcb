// Page one: who, which assignment, the marks, and what to fix first.
import type { FirstFix, ResultView } from "../view/result";
import { commentMarkup, marksMarkup, notesMarkup } from "./exercise";
import { markup, phraseMarkup, symbol, type Markup } from "./markup";
import { hintMarkup } from "./violation";

export function frontMarkup(view: ResultView): Markup {
  const parts = [...view.exercises, ...view.questions].map(
    ({ tone, title, status, marks }, i) => markup`
      <tr>
        <td class="rl-tick">${symbol(tone)}</td>
        <td><a href="#part-${i + 1}"><b>${title}</b></a> <span class="rl-muted">· ${status}</span></td>
        <td class="rl-number">${marksMarkup(marks)}</td>
      </tr>`,
  );
  const late =
    view.late &&
    markup`<tr><td></td><td><b>Late</b> <span class="rl-muted">· ${view.late.reason}</span></td><td class="rl-number"><b>${view.late.penalty}</b></td></tr>`;
  const about = [view.name !== view.student && view.student, view.assignment].filter(Boolean);
  return markup`
    <header>
      <div><p class="rl-muted">Feedback for</p><h1><bdi>${view.name}</bdi></h1></div>
      <div><p class="rl-muted">Total</p>${marksMarkup(view.marks)}</div>
    </header>
    ${about.length > 0 && markup`<p class="rl-about">${about.map((text, i) => markup`${i > 0 && " · "}<bdi>${text}</bdi>`)}</p>`}
    <table class="rl-table rl-wide rl-summary"><tbody>${parts}${late}</tbody></table>
    ${commentMarkup(view.comment)}
    ${notesMarkup(view.notes)}
    ${view.fixFirst && firstFixMarkup(view.fixFirst)}`;
}

function firstFixMarkup({ index, title, where, label, message, hint }: FirstFix): Markup {
  return markup`
    <div class="rl-first">
      <h2>What to fix first</h2>
      <p><a href="#part-${index + 1}"><b>${title}</b></a>${where && `, ${where}`}. ${label && markup`<b class="rl-fail">${label}.</b> `}${phraseMarkup(message)}</p>
      ${hintMarkup(hint)}
    </div>`;
}
