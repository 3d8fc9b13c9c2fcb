// What the stepper and the game share.
import { highlighted } from "../html/highlight";
import { markup, Markup } from "../html/markup";
import type { Listing } from "../view/listing";
import type { Moment } from "../view/moment";
import { mountWidgets, type Frame } from "./client";

export const WIDGET_SCRIPT = new Markup(`<script>(${String(mountWidgets)})(document)</script>`);

/** A widget stays hidden unless its script runs. JupyterLab leaves its keys alone. */
export function widgetAttributes(frames: Frame[]): Markup {
  const data = JSON.stringify(frames)
    .replace(/&/g, "&amp;")
    .replace(/'/g, "&#39;")
    .replace(/</g, "&lt;");
  return new Markup(
    `class="rl-widget" hidden style="display:none" data-lm-suppress-shortcuts="true" data-frames='${data}'`,
  );
}

export function threadTag(hue: number, name: string): Markup {
  return markup`<b class="rl-tag rl-hue${hue % 6}">${name}</b>`;
}

export function tagsOf({ threads }: Moment): Frame["tags"] {
  const tags: Frame["tags"] = {};
  for (const { hue, name, row } of threads) {
    if (row !== undefined) tags[row] = (tags[row] ?? "") + threadTag(hue, name).html;
  }
  return tags;
}

export function paneMarkup({ lines }: Listing): Markup {
  const texts = highlighted(lines.map(({ text }) => text));
  const rows = lines.map(
    ({ row, line, place }, i) => markup`
      ${place !== lines[i - 1]?.place && markup`<div class="rl-muted">From ${place ?? "the main cell"}</div>`}
      <div data-row="${row}"><small>${line}</small><code>${texts[i]}</code><span class="rl-tags"></span></div>`,
  );
  return markup`<div class="rl-pane">${rows}</div>`;
}

export function momentMarkup({ threads, variables }: Moment): Markup {
  const codes = (items: string[]): Markup[] =>
    items.map((item, i) => markup`${i > 0 && ", "}<code>${item}</code>`);
  const rows = threads.map(
    ({ hue, name, doing, holds, locals }) => markup`
      <dt>${threadTag(hue, name)}</dt>
      <dd>${doing}${holds.length > 0 && markup`; holds ${codes(holds)}`}${locals.length > 0 && markup`<br>${codes(locals)}`}</dd>`,
  );
  const values = variables.map(
    ({ name, value, changed }) =>
      markup`<code class="rl-value${changed && " rl-changed"}">${name} = ${value}</code> `,
  );
  return markup`<dl>${rows}${values.length > 0 && markup`<dt>Shared</dt><dd>${values}</dd>`}</dl>`;
}
