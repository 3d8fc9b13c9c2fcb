import type { EvidenceView } from "../view/evidence";
import { lineName } from "../view/listing";
import { clipped, type Phrase } from "../view/phrase";
import type { ScheduleView } from "../view/schedule";
import type { ViolationView } from "../view/verdict";
import { highlighted } from "./highlight";
import { markup, phraseMarkup, type Markup } from "./markup";
import { scheduleMarkup } from "./schedule";

/** Draws a schedule's stepper, where a page can run one. */
export type Stepper = (told: ScheduleView["told"]) => Markup | undefined;

export function violationMarkup(view: ViolationView, hint?: Phrase, stepper?: Stepper): Markup {
  const { excerpt } = view;
  const story = view.story.map((words) => markup`<li>${phraseMarkup(words)}</li>`);
  return markup`
    <div class="rl-account">
      <p class="rl-message"><b class="rl-fail">${view.label}.</b> ${phraseMarkup(view.message)}</p>
      ${
        excerpt &&
        markup`<p class="rl-excerpt"><small>${lineName(excerpt)}</small> <code>${highlighted([clipped(excerpt.text.trim(), 300)])}</code></p>`
      }
      ${story.length > 0 && markup`<ol class="rl-story">${story}</ol>`}
    </div>
    ${view.schedule && scheduleMarkup(view.schedule)}
    ${view.schedule && stepper?.(view.schedule.told)}
    ${view.evidence.map(evidenceMarkup)}
    ${hintMarkup(hint)}
    ${view.replay && markup`<p class="rl-replay">Run it again: <code>${view.replay}</code></p>`}`;
}

export function hintMarkup(hint: Phrase | undefined): Markup | undefined {
  return hint && markup`<p class="rl-hint"><b>Hint.</b> ${phraseMarkup(hint)}</p>`;
}

function evidenceMarkup(view: EvidenceView): Markup {
  const title = view.title && markup`<p class="rl-caption"><b>${view.title}</b></p>`;
  return markup`<div class="rl-evidence">${title}${evidenceBody(view)}</div>`;
}

function evidenceBody(view: EvidenceView): Markup {
  switch (view.type) {
    case "text":
      return markup`<pre>${view.text}</pre>`;
    case "table":
      return markup`
        <table class="rl-table">
          <thead><tr>${view.columns.map((column) => markup`<th>${column}</th>`)}</tr></thead>
          <tbody>${view.rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody>
        </table>
        ${view.caption && markup`<p>${view.caption}</p>`}`;
    case "timeline": {
      const percent = (time: number): string => ((100 * time) / view.length).toFixed(1);
      const rows = view.calls.map(
        ({ thread, text, start, end }) => markup`
          <tr><td><b>${thread}</b></td><td><code>${text}</code></td>
            <td class="rl-track"><div style="margin-left:${percent(start)}%;width:${percent(end - start)}%"></div></td>
          </tr>`,
      );
      return markup`<table class="rl-table"><tbody>${rows}</tbody></table>`;
    }
  }
}
