// What `grade` says before and after. The summary ends with what a person must do.
import path from "node:path";
import type { Assignment } from "../grader/assignment";
import { showTime } from "../grader/assignment/dates";
import type { Row } from "../grader/batch/marks";
import { OUTPUT } from "../grader/batch/output-folder";
import { addPoints } from "../grader/marks";
import { counted } from "../reports/view/phrase";
import { printable } from "./output";

export interface Summary {
  assignment: Assignment;
  rows: Row[];
  out: string;
  overridesFile: string;
  /** The class's files that are there. */
  files: string[];
  checks: { run: number; reused: number };
  moved: string[];
  retired: string[];
  skipped: string[];
  outdated: string[];
  warnings: string[];
}

const PURPOSES: Record<string, string> = {
  [OUTPUT.grades]: "Marks",
  [OUTPUT.canvas]: "For Canvas",
  [OUTPUT.moodleWorksheet]: "For Moodle",
  [OUTPUT.moodleGradebook]: "For Moodle",
  [OUTPUT.moodleFeedback]: "For Moodle",
  [OUTPUT.writtenAnswers]: "To mark",
  [OUTPUT.classHtml]: "Class report",
  [OUTPUT.classPdf]: "Class report",
};

function columns(rows: string[][]): string[] {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, rest]) => `  ${first.padEnd(width)}  ${printable(rest)}`);
}

export function planText(assignment: Assignment, isWorkedOut: boolean): string {
  const { title, exercises, questions, due, timeZone } = assignment;
  const heading = isWorkedOut
    ? "Assignment, worked out from the submissions:"
    : printable(`Assignment: ${title ?? ""}`).trim();
  const items = columns([
    ...exercises.map(({ id, checks }) => [
      id,
      counted(addPoints(checks.map(({ points }) => points)), "point"),
    ]),
    ...questions.map(({ id, points }) => [id, `${counted(points, "point")}, written`]),
  ]);
  const dates = due === undefined ? [] : [`  Due ${showTime(due, timeZone)}`];
  return [heading, ...items, ...dates].join("\n");
}

function overview({ assignment, rows, checks }: Summary): string[] {
  const graded = rows.flatMap(({ handin, marks }) => (handin && marks ? [marks] : []));
  const lines = assignment.exercises.map(({ id }, at) => {
    const count = (status: string): number =>
      graded.filter(({ items }) => items[at].status === status).length;
    const answered = `answered by ${count("passed") + count("failed")} of ${graded.length}`;
    const open = count("needs-review") > 0 ? `, ${count("needs-review")} for review` : "";
    const cut = graded.filter(({ items }) => items[at].status === "passed" && items[at].cutShort);
    const partly = cut.length > 0 ? ` (${cut.length} on a search that was cut short)` : "";
    return [id, `${answered}, ${count("passed")} passed${partly}${open}`];
  });
  const work = `${counted(checks.run, "check")} ran, and ${checks.reused} had a known verdict`;
  return [`Graded ${counted(graded.length, "submission")}: ${work}.`, ...columns(lines)];
}

function fileList({ rows, out, files, overridesFile }: Summary): string[] {
  const feedback = [...new Set(rows.flatMap((row) => row.files))];
  return columns([
    ...feedback.map((file) => ["Feedback:", path.resolve(out, OUTPUT.students, "*", file)]),
    ...files.map((file) => [`${PURPOSES[file]}:`, path.resolve(out, file)]),
    ["Your marks:", path.resolve(overridesFile)],
  ]);
}

function lateWarnings({ assignment: { late, due }, rows }: Summary): string[] {
  const graded = rows.flatMap(({ handin, marks }) => (handin && marks ? [{ handin, marks }] : []));
  const undated = graded.filter(({ marks }) => !marks.isDated).length;
  if (!late) return [];
  if (undated > 0) {
    const cause = `The download gives no time for ${counted(undated, "submission")}`;
    return [`${cause}, so none of them counts as late. Add a "late" row for any that was.`];
  }
  const isFlagged = graded.every(({ handin }) => handin.lms === "canvas");
  return due === undefined && !isFlagged ? ["The late policy has no effect without due."] : [];
}

function marking({ assignment, rows }: Summary): string[] {
  const lines = assignment.questions.flatMap(({ id }) => {
    const waiting = rows.filter(({ marks }) => marks?.review.unmarked.includes(id));
    const few = waiting.length <= 5 ? `: ${waiting.map(({ student }) => student).join(", ")}` : "";
    return waiting.length > 0
      ? [`${id} has ${counted(waiting.length, "answer")} to mark${few}.`]
      : [];
  });
  const open = rows.filter(({ marks }) => marks && !marks.review.isFinal).length;
  const blank = `The LMS files give no mark for ${counted(open, "student")}, until yours are in.`;
  return open > 0 ? [...lines, blank] : lines;
}

/** Each list is cut to `longest` lines. */
export function summaryText(summary: Summary, longest: number = Infinity): string {
  const { rows, out } = summary;
  const list = (heading: string, lines: string[]): string[] => {
    const more = `… and ${lines.length - longest} more, in ${path.resolve(out, OUTPUT.summary)}`;
    const shown = lines.length > longest ? [...lines.slice(0, longest), more] : lines;
    return lines.length === 0 ? [] : [heading, ...shown.map((line) => `  ${printable(line)}`)];
  };
  const each = (linesOf: (row: Row) => string[]): string[] => rows.flatMap(linesOf);

  const news = [
    overview(summary),
    fileList(summary),
    list("Marks that moved since the last run:", summary.moved),
    list("Skipped, as nobody's submission:", summary.skipped),
    list(`No longer in the class, and moved to ${OUTPUT.formerStudents}/:`, summary.retired),
  ];
  const tasks = [
    list("Take note:", [...summary.warnings, ...lateWarnings(summary)]),
    list(
      "Missing: in the roster, with no submission:",
      each(({ student, name, handin, marks }) =>
        handin || marks ? [] : [name && name !== student ? `${student} (${name})` : student],
      ),
    ),
    list(
      "Unknown: graded, but not found in the roster:",
      each(({ student, unknown }) => (unknown ? [`${student}: ${unknown}`] : [])),
    ),
    list("Your marks that stand, but may be outdated (edit the row to confirm):", summary.outdated),
    list("Still to mark:", marking(summary)),
    list(
      "A person must look at these:",
      each(({ student, marks }) => marks?.review.reasons.map((why) => `${student}: ${why}`) ?? []),
    ),
  ].filter((lines) => lines.length > 0);
  const sections = [...news, ...(tasks.length > 0 ? tasks : [["Nothing needs a person."]])];
  return sections.flatMap((lines) => (lines.length > 0 ? [lines.join("\n")] : [])).join("\n\n");
}
