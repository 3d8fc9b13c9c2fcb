import { clipped } from "../view/phrase";
import type { ScheduleRow, ScheduleView, StepRow } from "../view/schedule";
import { highlighted } from "./highlight";
import { markup, symbol, type Markup } from "./markup";

/** Jupyter sets tables flush right, which would undo the lanes where our styles are stripped. */
const LEFT = markup`style="text-align:left"`;
const LONGEST_CODE = 200;
/** A longer schedule may run over a page break, so as not to leave half a page empty. */
const MOST_ROWS_UNBROKEN = 16;
/** Percentages of the table's width: all the lanes, and the least that a step's text gets. */
const LANES_WIDTH = 55;
const TEXT_WIDTH = 29;

/**
 * A real table, so that it still reads where styles are stripped. With many threads the lanes are
 * narrow, and a step's text runs on over those to its right.
 */
export function scheduleMarkup(view: ScheduleView): Markup {
  const count = view.lanes.length;
  const pitch = count === 1 ? 0 : (LANES_WIDTH - TEXT_WIDTH) / (count - 1);
  // Names too long for their lanes are left to the first row of each turn.
  const named = view.lanes
    .slice(0, -1)
    .every(({ name }) => name.split(" ").every((word) => word.length <= pitch));
  const heads = view.lanes.map(({ name, kind }, lane) => {
    const width = (lane === count - 1 ? LANES_WIDTH - pitch * lane : pitch).toFixed(1);
    const tag =
      kind === "interrupt" &&
      !/interrupt|handler|isr/i.test(name) &&
      markup` <small>interrupt</small>`;
    return markup`<th class="rl-head rl-hue${lane % 6}" style="width:${width}%;text-align:left">${named && [name, tag]}</th>`;
  });
  const rows = view.rows.map((row) => rowMarkup(view, row));
  const cycleStart = view.cycleStart ?? rows.length;
  const ending = view.ending.length > 0 && `At the end: ${view.ending.join("; ")}`;
  return markup`
    <table class="rl-schedule ${rows.length <= MOST_ROWS_UNBROKEN && "rl-unbroken"}">
      <thead><tr><th class="rl-gutter"></th>${heads}<th class="rl-line">Line</th><th ${LEFT}>${view.told.run.trace.program === undefined ? "Your code" : "The program"}</th></tr></thead>
      <tbody>${view.setUp && aside(view, view.setUp)}${rows.slice(0, cycleStart)}</tbody>
      ${
        cycleStart < rows.length &&
        markup`<tbody class="rl-cycle">${aside(view, view.cycleHeading)}${rows.slice(cycleStart)}</tbody>`
      }
      ${ending && markup`<tbody>${aside(view, ending)}</tbody>`}
    </table>`;
}

function aside(view: ScheduleView, text: string): Markup {
  return markup`<tr class="rl-aside"><td></td><td colspan="${view.lanes.length + 2}" ${LEFT}>${text}</td></tr>`;
}

function rowMarkup(view: ScheduleView, row: ScheduleRow): Markup {
  if (row.type === "fold") return aside(view, `… ${row.text} …`);
  if (row.type === "outcome") {
    return markup`<tr class="rl-fault"><td class="rl-gutter"></td><td colspan="${view.lanes.length + 2}" ${LEFT}>${symbol("fail")} <b>${row.text}</b></td></tr>`;
  }
  const count = view.lanes.length;
  const rails = row.laneStates.map(
    (state, lane) => markup`<td class="rl-${state} rl-hue${lane % 6}"></td>`,
  );
  const left = rails.slice(0, row.lane);
  const span = count - row.lane;
  if (row.type === "turn") {
    return markup`
      <tr class="rl-turn"><td></td>${left}
        <td class="rl-running rl-hue${row.lane % 6}" colspan="${span + 2}" ${LEFT}><b>${view.lanes[row.lane].name}</b> ${row.reason}</td>
      </tr>`;
  }
  const emphasis = row.failure || row.flag ? "rl-fault" : row.sentence ? "rl-told" : "rl-step";
  return markup`
    <tr class="${emphasis}">
      <td class="rl-gutter">${row.sentence !== undefined && badge(row.sentence)}</td>${left}
      <td class="rl-running rl-hue${row.lane % 6}" colspan="${span}" ${LEFT}>
        ${row.failure && markup`${symbol("fail")} `}${row.text}${row.flag && markup` ${flag(row.flag)}`}
      </td>
      ${sourceCells(row)}
    </tr>`;
}

function sourceCells({ code, sameLine }: StepRow): Markup {
  if (code === undefined) return markup`<td></td><td></td>`;
  if (sameLine) return markup`<td class="rl-line">${code.line}</td><td></td>`;
  const place = code.place !== undefined && markup` <small>(${code.place})</small>`;
  const text = highlighted([clipped(code.text.trim(), LONGEST_CODE)]);
  return markup`<td class="rl-line">${code.line}</td><td class="rl-source" ${LEFT}><code>${text}</code>${place}</td>`;
}

function badge(number: number): Markup {
  return markup`<b class="rl-badge">${number}</b>`;
}

export function flag(text: string): Markup {
  return markup`<em class="rl-flag">${text}</em>`;
}
