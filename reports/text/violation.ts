import { isClient, type EvidenceView } from "../view/evidence";
import { lineName } from "../view/listing";
import { clipped, type Phrase } from "../view/phrase";
import type { ViolationView } from "../view/verdict";
import { spaced, type Pen } from "./pen";
import { scheduleLines } from "./schedule";

export function violationLines(view: ViolationView, pen: Pen, hint?: Phrase): string[] {
  const { excerpt } = view;
  return spaced(
    pen.paragraph(
      "  ",
      `${pen.text(`${view.label}:`, "fail", "bold")} ${pen.phrase(view.message)}`,
    ),
    excerpt
      ? pen.paragraph(
          `    ${pen.text(`${lineName(excerpt)}:`, "dim")} `,
          pen.text(clipped(excerpt.text.trim(), 300)),
        )
      : [],
    view.story.flatMap((words, i) =>
      pen.paragraph(`  ${pen.text(`(${i + 1})`, "bold")} `, pen.phrase(words)),
    ),
    ...view.evidence.filter(isClient).map((client) => evidenceLines(client, pen)),
    view.schedule ? scheduleLines(view.schedule, pen) : [],
    ...view.evidence.filter((each) => !isClient(each)).map((each) => evidenceLines(each, pen)),
    [
      ...hintLines(hint, pen),
      // Never wrapped, so that it can be copied.
      ...(view.replay ? [`  ${pen.text("Replay:", "bold")} ${pen.text(view.replay)}`] : []),
    ],
  );
}

function hintLines(hint: Phrase | undefined, pen: Pen): string[] {
  return hint ? pen.paragraph(`  ${pen.text("Hint:", "bold")} `, pen.phrase(hint)) : [];
}

function evidenceLines(view: EvidenceView, pen: Pen): string[] {
  const title = view.title ? pen.paragraph("  ", pen.text(view.title, "bold")) : [];
  switch (view.type) {
    case "text":
      return [...title, ...view.text.split("\n").map((line) => `    ${pen.text(line)}`)];
    case "client":
      // Never wrapped, so that it can be copied.
      return [...title, ...view.lines.map((line) => `    ${pen.text(line, "code")}`)];
    case "table":
      return [
        ...title,
        ...pen.table("    ", [
          view.columns.map((column) => pen.text(column, "dim")),
          ...view.rows.map((row) => row.map((cell) => pen.text(cell))),
        ]),
        ...(view.caption ? pen.paragraph("  ", pen.text(view.caption)) : []),
      ];
    case "timeline": {
      const scale = Math.max(1, Math.floor(40 / view.length));
      const rows = view.calls.map(({ thread, text, start, end }) => [
        pen.text(thread, "bold"),
        " ".repeat(start * scale) + "━".repeat((end - start) * scale),
        pen.text(text),
      ]);
      return [...title, ...pen.table("    ", rows)];
    }
  }
}
