import { markup, phraseMarkup, symbol, type Markup } from "../html/markup";
import { flag } from "../html/schedule";
import type { Listing } from "../view/listing";
import type { StepFrame } from "../view/stepper";
import { momentMarkup, paneMarkup, tagsOf, threadTag, widgetAttributes } from "./parts";

export function stepperMarkup(steps: StepFrame[], listing: Listing): Markup | undefined {
  if (steps.length < 2) return undefined;
  const frames = steps.map((step, i) => ({
    panel: panelMarkup(step, `Step ${i + 1} of ${steps.length}`).html,
    tags: tagsOf(step.moment),
    row: step.row,
  }));
  return markup`
    <details ${widgetAttributes(frames)}>
      <summary>Step through this schedule</summary>
      <div class="rl-stage" tabindex="0" role="group" aria-label="Stepper">
        <div class="rl-controls">
          <button data-do="first">First</button><button data-do="back">Back</button>
          <button data-do="next">Next</button><button data-do="last">Last</button>
          <input class="rl-slider" type="range" min="0" max="${steps.length - 1}" value="0" aria-label="Step">
          <small>Keys: ← → Home End</small>
        </div>
        <div class="rl-columns">${paneMarkup(listing)}<div class="rl-panel" aria-live="polite"></div></div>
      </div>
    </details>`;
}

function panelMarkup(step: StepFrame, position: string): Markup {
  const what = step.failure ? symbol("fail") : threadTag(step.hue, step.who);
  return markup`
    <p><small>${position}${step.repeats && ", in the part that repeats"}</small><br>
      ${what} ${step.text} ${step.flag && flag(step.flag)}</p>
    ${momentMarkup(step.moment)}
    ${step.sentence && markup`<p class="rl-note">${phraseMarkup(step.sentence)}</p>`}`;
}
