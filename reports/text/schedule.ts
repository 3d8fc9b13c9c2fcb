import { clipped } from "../view/phrase";
import type { LaneState, ScheduleRow, ScheduleView } from "../view/schedule";
import { padded, widest, type Pen } from "./pen";

const RAILS: Record<LaneState, string> = { absent: " ", ready: "│", blocked: "┊" };
const MARGIN = 6;
const NO_BREAK = "\u00a0";
const LONGEST_CODE = 38;
/** The room that the text of the last lane needs. */
const LANE_TEXT = 36;

/** Lanes are staggered, and a step's text runs over those to its right, so that many threads fit. */
export function scheduleLines(view: ScheduleView, pen: Pen): string[] {
  const codeWidth = Math.min(LONGEST_CODE, Math.floor(pen.width / 3));
  const sources = view.rows.map((row) => sourceOf(row, codeWidth, pen));
  const room = pen.width - MARGIN - widest(sources) - 2;
  const pitch = Math.max(
    2,
    Math.min(14, Math.floor((room - LANE_TEXT) / Math.max(view.lanes.length - 1, 1))),
  );
  const margin = " ".repeat(MARGIN);

  const lines = view.rows.flatMap((row, i) => {
    const heading =
      i === view.cycleStart ? [margin + pen.text(`↻ ${view.cycleHeading}:`, "bold")] : [];
    if (row.type === "fold") return [...heading, margin + pen.text(`⋮ ${row.text}`, "dim")];
    if (row.type === "outcome") return pen.paragraph(margin, pen.text(`✗ ${row.text}`, "fail"));
    const rails = row.laneStates.slice(0, row.lane).map((state) => RAILS[state].padEnd(pitch));
    const left = pen.text(rails.join(""), "dim");
    if (row.type === "turn") {
      const name = pen.text(view.lanes[row.lane].name, "bold");
      return [...heading, `${margin}${left}${name} ${pen.text(row.reason, "dim")}`];
    }
    const flag = row.flag
      ? ` ${pen.text(`◀ ${row.flag}`.replaceAll(" ", NO_BREAK), "fail", "bold")}`
      : "";
    const text = row.failure ? pen.text(`✗ ${row.text}`, "fail") : pen.text(row.text);
    const badge = row.sentence ? pen.text(`(${row.sentence})`, "bold") : "";
    const wrapped = pen.paragraph("", text + flag, room - row.lane * pitch - 2);
    return [
      ...heading,
      ...wrapped.map((part, n) => {
        const lane = `${left}┃ ${part.replaceAll(NO_BREAK, " ")}`;
        return n > 0
          ? margin + lane
          : `${padded(`  ${badge}`, MARGIN)}${padded(lane, room)}  ${sources[i]}`;
      }),
    ];
  });
  const aside = (text?: string): string[] =>
    text ? pen.paragraph(margin, pen.text(text, "dim")) : [];
  return [
    ...aside(view.setUp),
    ...lines,
    ...aside(view.ending.length ? `At the end: ${view.ending.join("; ")}` : undefined),
  ];
}

function sourceOf(row: ScheduleRow, width: number, pen: Pen): string {
  if (row.type !== "step" || row.code === undefined) return "";
  const { line, place, text } = row.code;
  const label = place === undefined ? String(line).padStart(3) : `${place}:${line}`;
  return `${pen.text(label, "dim")}  ${row.sameLine ? "" : pen.text(clipped(text.trim(), width))}`;
}
