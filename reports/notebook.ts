// Fragments for Jupyter. Each reads well without its script, which only adds the widgets.
import type { Source } from "../checker/job";
import type { Board } from "../checker/play/board";
import type { Replay, Verdict } from "../checker/verdict";
import type { ExerciseResult } from "../grader/result";
import { exerciseMarkup } from "./html/exercise";
import { markup, Markup, symbol } from "./html/markup";
import { scheduleMarkup } from "./html/schedule";
import { STYLE } from "./html/style";
import { violationMarkup, type Stepper } from "./html/violation";
import { Listing } from "./view/listing";
import { viewExercise } from "./view/result";
import { viewSteps } from "./view/stepper";
import { viewReplay, viewVerdict, type VerdictView } from "./view/verdict";
import { gameMarkup, type Task } from "./widgets/game";
import { WIDGET_SCRIPT } from "./widgets/parts";
import { stepperMarkup } from "./widgets/stepper";
import { WIDGET_STYLE } from "./widgets/style";

const stepper: Stepper = (told) => stepperMarkup(viewSteps(told), told.run.listing);

/** It has no listing, as the code is in the cell above it. */
export function exerciseToHtml(exercise: ExerciseResult): string {
  return fragment(exerciseMarkup(viewExercise(exercise, { notebook: {} }), stepper));
}

/** `notebook` holds the options that a replay must be given. */
export function verdictToHtml(verdict: Verdict, source: Source, notebook: object = {}): string {
  return fragment(verdictMarkup(viewVerdict(verdict, { listing: new Listing(source), notebook })));
}

export function replayToHtml(replay: Replay, source: Source): string {
  return fragment(verdictMarkup(viewReplay(replay, new Listing(source))));
}

export function boardToHtml(board: Board, source: Source, task?: Task): string {
  return fragment(gameMarkup(board, new Listing(source), task));
}

/** The two further classes keep MathJax from reading a student's `$…$` as a formula. */
function fragment(content: Markup): string {
  const isLive = content.html.includes('class="rl-widget"');
  const style = new Markup(isLive ? `${STYLE} ${WIDGET_STYLE}` : STYLE);
  return markup`<div class="racelab tex2jax_ignore mathjax_ignore"><style>${style}</style>${content}${isLive && WIDGET_SCRIPT}</div>`
    .html;
}

function verdictMarkup(view: VerdictView): Markup {
  return markup`
    <p>${symbol(view.tone)} <b>${view.headline}.</b> ${view.detail}</p>
    ${view.violation && violationMarkup(view.violation, undefined, stepper)}
    ${view.schedule && [scheduleMarkup(view.schedule), stepper(view.schedule.told)]}`;
}
