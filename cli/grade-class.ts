// What `grade` and `demo` do: joins intake, the batch and the reports, and keeps the user informed.
import { mkdir } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import type { Exercise } from "../exercises/exercise";
import { loadExercises } from "../exercises/load";
import { readAssignment, type Assignment } from "../grader/assignment";
import type { Marks } from "../grader/batch/gradebook";
import { planBatch, type Plan } from "../grader/batch/plan";
import { runBatch } from "../grader/batch/run";
import { causeOf, InputError } from "../grader/errors";
import { collectSubmissions } from "../grader/intake/collect";
import { isWithin } from "../grader/intake/folder";
import { addPoints } from "../grader/marks";
import { pickExercises } from "../grader/selection";
import { resultToHtml } from "../reports/html";
import type { PdfPrinter } from "../reports/pdf";
import { printable } from "./output";

export interface ClassOptions {
  out: string;
  exercise?: string[];
  assignment?: string;
  pdf: boolean;
  jobs?: number;
}

/** `--exercise` picks among the assignment file's exercises, if there is one. */
async function chooseAssignment(
  { assignment, exercise: ids }: ClassOptions,
  known: Exercise[],
): Promise<Pick<Assignment, "title" | "exercises"> | undefined> {
  const fromFile = assignment === undefined ? undefined : await readAssignment(assignment);
  if (!ids) return fromFile;
  return { ...fromFile, exercises: pickExercises(ids, fromFile?.exercises ?? known) };
}

function refuseOverlap(source: string, out: string): void {
  if (path.relative(source, out) === "" || isWithin(source, path.join(out, "students"))) {
    throw new InputError(`The results would be mixed with the submissions. Pick another --out.`);
  }
}

function printPlan(
  { exercises, answerCounts, submissions }: Plan,
  chosen?: Pick<Assignment, "title">,
): void {
  const title = chosen?.title === undefined ? "" : ` ${printable(chosen.title)}`;
  console.log(chosen ? `Assignment:${title}` : "Assignment, worked out from the submissions:");
  const width = Math.max(...exercises.map(({ id }) => id.length));
  for (const { id, checks } of exercises) {
    const points = String(addPoints(checks.map((check) => check.points))).padStart(4);
    const answered = `answered by ${answerCounts.get(id)} of ${submissions.length}`;
    console.log(`  ${id.padEnd(width)} ${points} points, ${answered}`);
  }
  console.log();
}

function progressPrinter(total: number): (marks: Marks) => void {
  let done = 0;
  return ({ student, score, maxScore, review }) => {
    const count = `${String(++done).padStart(String(total).length)}/${total}`;
    const flag = review.length > 0 ? " (needs review)" : "";
    console.log(`  [${count}] ${printable(student)}: ${score}/${maxScore}${flag}`);
  };
}

function printFiles(rows: Marks[], out: string, withPdfs: boolean): void {
  const each = (file: string): string => path.resolve(out, "students", "*", file);
  console.log(`\nGraded ${rows.length} submission${rows.length === 1 ? "" : "s"}.`);
  console.log(`  Marks:    ${path.resolve(out, "grades.csv")}`);
  console.log(`  Feedback: ${each("feedback.html")}`);
  if (withPdfs) console.log(`  PDFs:     ${each("feedback.pdf")}`);
}

function printList(heading: string, lines: string[]): void {
  if (lines.length > 0) console.log(`\n${heading}`);
  for (const line of lines) console.log(`  ${printable(line)}`);
}

/** Marks matter more than PDFs, so a missing browser is only reported. */
async function openPrinter(): Promise<{ printer?: PdfPrinter; excuse?: string }> {
  const { PdfPrinter, NoBrowserError } = await import("../reports/pdf.js");
  try {
    return { printer: await PdfPrinter.open() };
  } catch (error) {
    if (error instanceof NoBrowserError) return { excuse: error.message };
    throw error;
  }
}

export async function gradeClass(source: string, options: ClassOptions): Promise<void> {
  const { out, jobs = os.availableParallelism() } = options;
  refuseOverlap(source, out);
  const known = loadExercises();
  const chosen = await chooseAssignment(options, known);
  const { submissions, skipped } = await collectSubmissions(source, out);
  const plan = planBatch(submissions, known, chosen?.exercises);
  await mkdir(path.join(out, "students"), { recursive: true }).catch((error: unknown) => {
    throw new InputError(`Cannot write to ${out}: ${causeOf(error)}.`);
  });
  printPlan(plan, chosen);

  const { printer, excuse } = options.pdf ? await openPrinter() : {};
  const rows = await runBatch(plan, {
    out,
    jobs,
    reports: [
      { fileName: "feedback.html", render: resultToHtml },
      {
        fileName: "feedback.pdf",
        render: printer && ((result) => printer.print(resultToHtml(result))),
      },
    ],
    onGraded: progressPrinter(submissions.length),
  }).finally(() => printer?.close());

  printFiles(rows, out, printer !== undefined);
  if (excuse) console.error(`\nThe marks and the HTML were written, but no PDFs.\n${excuse}`);
  printList("Skipped, as nobody's submission:", skipped);
  printList(
    "A person must look at these:",
    rows.flatMap(({ student, review }) => review.map((reason) => `${student}: ${reason}`)),
  );
}
