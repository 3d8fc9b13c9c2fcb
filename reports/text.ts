import type { Source } from "../checker/job";
import type { Replay, Verdict } from "../checker/verdict";
import type { ExerciseResult, Result } from "../grader/result";
import { Pen, spaced, type TextOptions } from "./text/pen";
import { scheduleLines } from "./text/schedule";
import { violationLines } from "./text/violation";
import { Listing } from "./view/listing";
import { viewResult } from "./view/result";
import type { ExerciseView, FailureView, Marks } from "./view/result";
import { viewReplay, viewVerdict, type VerdictView } from "./view/verdict";

export type { TextOptions };

/** Like the others here, it ends without a newline. */
export function resultToText(result: Result, options: TextOptions = {}): string {
  const pen = new Pen(options);
  const view = viewResult(result, { notebook: options.notebook });
  return joined(
    spaced(
      noteLines(view.notes, pen),
      ...view.exercises.map((exercise) => exerciseLines(exercise, pen)),
      [pen.text(`Total for ${view.student}: ${fraction(view.marks)}`, "bold")],
    ),
  );
}

export function exerciseToText(exercise: ExerciseResult): string {
  const { score, maxScore } = exercise;
  const view = viewResult({
    schemaVersion: 1,
    student: "",
    score,
    maxScore,
    exercises: [exercise],
  });
  return joined(exerciseLines(view.exercises[0], new Pen({})));
}

/** With `source.file`, the replay command names that file. */
export function verdictToText(
  verdict: Verdict,
  source: Source & { file?: string },
  options: TextOptions = {},
): string {
  const { notebook } = options;
  const view = viewVerdict(verdict, { listing: new Listing(source), file: source.file, notebook });
  return joined(verdictLines(view, new Pen(options)));
}

export function replayToText(replay: Replay, source: Source, options: TextOptions = {}): string {
  return joined(verdictLines(viewReplay(replay, new Listing(source)), new Pen(options)));
}

function joined(lines: string[]): string {
  return lines.map((line) => line.trimEnd()).join("\n");
}

function fraction({ score, outOf }: Marks): string {
  return `${score}/${outOf}`;
}

function noteLines(notes: string[], pen: Pen): string[] {
  return notes.flatMap((note) => pen.paragraph(`  ${pen.text("Note:", "open")} `, pen.text(note)));
}

function verdictLines(view: VerdictView, pen: Pen): string[] {
  const headline = pen.text(`${view.headline}.`, "bold");
  return spaced(
    pen.paragraph(`${pen.symbol(view.tone)} `, `${headline} ${pen.text(view.detail ?? "")}`),
    view.violation ? violationLines(view.violation, pen) : [],
    view.schedule ? scheduleLines(view.schedule, pen) : [],
  );
}

function exerciseLines(view: ExerciseView, pen: Pen): string[] {
  const title = `${pen.text(view.title, "bold")} ${pen.text(`(${view.id})`, "dim")}`;
  const checks = view.checks.flatMap((check) => {
    const lead = `  ${pen.symbol(check.tone)} ${fraction(check.marks).padStart(5)}  `;
    const outcome = check.outcome.map(({ text }) => text).join("");
    return pen.paragraph(lead, `${pen.text(check.name)} ${pen.text(`· ${outcome}`, "dim")}`);
  });
  return spaced(
    [
      ...pen.paragraph(
        `${pen.symbol(view.tone)} `,
        `${title}: ${fraction(view.marks)}. ${view.status}.`,
      ),
      ...noteLines(view.notes, pen),
      ...checks,
      ...(view.unreached ? pen.paragraph("  ", pen.text(view.unreached)) : []),
    ],
    ...view.failures.map((failure, i) => failureLines(failure, i + 1, pen)),
  );
}

function failureLines(view: FailureView, number: number, pen: Pen): string[] {
  const alike = view.alike.flatMap(({ check, message }) =>
    pen.paragraph("  · ", pen.text(check) + (message ? `: ${pen.phrase(message)}` : "")),
  );
  return spaced(
    [
      ...pen.paragraph("  ", pen.text(`Problem ${number}, found by “${view.check}”`, "bold")),
      ...violationLines(view.violation, pen, view.hint),
    ],
    alike.length > 0 ? ["  These checks fail in the same way:", ...alike] : [],
  );
}
