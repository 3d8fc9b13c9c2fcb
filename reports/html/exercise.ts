import type { ExerciseView, FailureView, Marks, QuestionView } from "../view/result";
import { prose } from "../view/phrase";
import { highlighted } from "./highlight";
import { markdownMarkup } from "./markdown";
import { markup, phraseMarkup, symbol, type Markup } from "./markup";
import { flag } from "./schedule";
import { violationMarkup, type Stepper } from "./violation";

export function marksMarkup({ score, outOf }: Marks): Markup {
  return markup`<span class="rl-marks"><b>${score}</b> / ${outOf}</span>`;
}

export function notesMarkup(notes: string[]): Markup[] {
  return notes.map(
    (note) => markup`<p class="rl-note"><b>Note.</b> ${phraseMarkup(prose(note))}</p>`,
  );
}

export function commentMarkup(comment: string | undefined): Markup | undefined {
  if (!comment) return undefined;
  return markup`<div class="rl-comment"><b>From the instructor</b><p class="rl-message" dir="auto">${comment}</p></div>`;
}

export function questionMarkup(view: QuestionView): Markup {
  return markup`
    <div class="rl-opening">
      <div class="rl-title"><h2>${view.title}</h2> ${marksMarkup(view.marks)}</div>
      <p class="rl-muted">${view.status}</p>
    </div>
    ${view.answer.trim() !== "" && markup`<div class="rl-prose">${markdownMarkup(view.answer)}</div>`}
    ${commentMarkup(view.comment)}`;
}

export function exerciseMarkup(view: ExerciseView, stepper?: Stepper): Markup {
  const checks = view.checks.map(
    (check) => markup`
      <tr>
        <td class="rl-tick">${symbol(check.tone)}</td>
        <td>${check.name}</td>
        <td class="rl-muted rl-outcome">${phraseMarkup(check.outcome)}</td>
        <td class="rl-number">${marksMarkup(check.marks)}</td>
      </tr>`,
  );
  return markup`
    <div class="rl-opening">
      <div class="rl-title"><h2>${view.title}</h2> ${marksMarkup(view.marks)}</div>
      <p class="rl-muted"><code>${view.id}</code> · <span class="rl-${view.tone}">${view.status}</span></p>
      ${notesMarkup(view.notes)}
      ${checks.length > 0 && markup`<table class="rl-table rl-wide"><tbody>${checks}</tbody></table>`}
      ${view.unreached && markup`<p class="rl-muted">${view.unreached}</p>`}
    </div>
    ${commentMarkup(view.comment)}
    ${view.failures.map((failure, i) => failureMarkup(failure, i + 1, stepper))}`;
}

function failureMarkup(view: FailureView, number: number, stepper?: Stepper): Markup {
  const alike = view.alike.map(
    ({ check, message }) =>
      markup`<li>“${check}”${message && markup`: ${phraseMarkup(message)}`}</li>`,
  );
  return markup`
    <div class="rl-problem">
      <h3>Problem ${number} <span class="rl-muted">found by “${view.check}”</span></h3>
      ${violationMarkup(view.violation, view.hint, stepper)}
      ${alike.length > 0 && markup`<div class="rl-alike"><p>These checks fail in the same way:</p><ul>${alike}</ul></div>`}
    </div>`;
}

/** The answer as it was checked, with the lines at fault marked. */
export function listingMarkup({ code, file }: ExerciseView): Markup | undefined {
  if (code.length === 0) return undefined;
  const texts = highlighted(code.map(({ text }) => text));
  const rows = code.map(({ line, place, flags, isUnreached }, i) => {
    const newPlace = place !== code[i - 1]?.place;
    const labels = flags.map((text) => markup` ${flag(text)}`);
    if (isUnreached && !code[i - 1]?.isUnreached) labels.push(markup` <small>not run</small>`);
    return markup`
      ${newPlace && markup`<tr class="rl-aside"><td></td><td colspan="2">From ${place ?? "the answer’s own cell"}</td></tr>`}
      <tr class="${flags.length > 0 ? "rl-fault" : isUnreached ? "rl-unreached" : ""}">
        <td class="rl-line">${line}</td>
        <td class="rl-source" colspan="${labels.length > 0 ? 1 : 2}"><code>${texts[i]}</code></td>
        ${labels.length > 0 && markup`<td class="rl-number">${labels}</td>`}
      </tr>`;
  });
  return markup`
    <div class="rl-code">
      <h3>Your code <span class="rl-muted">in ${file}</span></h3>
      <table class="rl-listing"><tbody>${rows}</tbody></table>
    </div>`;
}
