import { callsPicture } from "../pictures/calls";
import { cyclePicture } from "../pictures/cycle";
import { implicationPicture } from "../pictures/implications";
import { prioritiesPicture } from "../pictures/priorities";
import { pictureMarkup } from "../pictures/svg";
import { waitForGraph } from "../pictures/wait-for";
import { isClient, type EvidenceView } from "../view/evidence";
import { lineName } from "../view/listing";
import { clipped, type Phrase } from "../view/phrase";
import type { Told } from "../view/schedule";
import type { ViolationView } from "../view/verdict";
import { highlighted } from "./highlight";
import { markup, phraseMarkup, type Markup } from "./markup";
import { scheduleMarkup } from "./schedule";

/** Draws a schedule's stepper, where a page can run one. */
export type Stepper = (told: Told) => Markup | undefined;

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
    ${view.evidence.filter(isClient).map(evidenceMarkup)}
    ${tracePictures(view)}
    ${view.schedule && scheduleMarkup(view.schedule)}
    ${view.schedule && stepper?.(view.schedule.told)}
    ${view.evidence.filter((each) => !isClient(each)).map(evidenceMarkup)}
    ${hintMarkup(hint)}
    ${view.replay && markup`<p class="rl-replay">Run it again: <code>${view.replay}</code>${view.replayCall && markup`<br>Or in your notebook: <code>${view.replayCall}</code>`}</p>`}`;
}

export function hintMarkup(hint: Phrase | undefined): Markup | undefined {
  return hint && markup`<p class="rl-hint"><b>Hint.</b> ${phraseMarkup(hint)}</p>`;
}

function evidenceMarkup(view: EvidenceView): Markup {
  const title = view.title && markup`<p class="rl-caption"><b>${view.title}</b></p>`;
  if (view.type === "timeline") {
    const picture = pictureMarkup(callsPicture(view.title, view.calls, view.length));
    return markup`${picture}<div class="rl-instead">${title}${evidenceBody(view)}</div>`;
  }
  const picture = view.type === "table" && view.conflict && implicationPicture(view.conflict);
  return markup`${picture && pictureMarkup(picture)}<div class="rl-evidence">${title}${evidenceBody(view)}</div>`;
}

function tracePictures({ kind, schedule }: ViolationView): Markup[] {
  if (!schedule) return [];
  const { run } = schedule.told;
  return [
    kind === "deadlock" && waitForGraph(run),
    (kind === "starvation" || kind === "livelock") && cyclePicture(run),
    prioritiesPicture(schedule.told),
  ].flatMap((picture) => (picture ? pictureMarkup(picture) : []));
}

function evidenceBody(view: EvidenceView): Markup {
  switch (view.type) {
    case "text":
      return markup`<pre>${view.text}</pre>`;
    case "client": {
      const lines = highlighted(view.lines).map((line, i) => [i > 0 && "\n", line]);
      return markup`<pre class="rl-client">${lines}</pre>`;
    }
    case "table":
      return markup`
        <table class="rl-table">
          <thead><tr>${view.columns.map((column) => markup`<th>${column}</th>`)}</tr></thead>
          <tbody>${view.rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody>
        </table>
        ${view.caption && markup`<p>${view.caption}</p>`}`;
    case "timeline": {
      const rows = view.calls.map(
        ({ thread, text, start, end }) =>
          markup`<tr><td><b>${thread}</b></td><td><code>${text}</code></td><td>from time ${start} to ${end}</td></tr>`,
      );
      return markup`<table class="rl-table"><tbody>${rows}</tbody></table>`;
    }
  }
}
