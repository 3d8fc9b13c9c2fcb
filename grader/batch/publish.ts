// Writes what is made from results: each student's files, and then the class's.
import path from "node:path";
import { forStudent } from "../adjust/disclosure";
import type { Assignment } from "../assignment";
import type { ClassOverview } from "../class/overview";
import { causeOf } from "../errors";
import type { Result } from "../result";
import type { Roster } from "../roster";
import type { Lms } from "../submission";
import { Cache } from "./cache";
import { canvasCsv, moodleGradebookCsv, moodleWorksheetCsv, zipOf } from "./exports";
import { digest, type Content } from "./files";
import { gradesCsv } from "./gradebook";
import type { Row } from "./marks";
import { OUTPUT, type OutputFolder } from "./output-folder";

/** The reports, which the grader may not import. Each is asked for only when its file is outdated. */
export interface Renderers {
  /** A PDF is printed again when this changes. */
  readonly paper?: string;
  feedback(result: Result): Promise<string>;
  classReport(overview: ClassOverview): Promise<string>;
  writtenAnswers(
    assignment: Assignment,
    work: Pick<Result, "student" | "questions">[],
  ): Promise<string>;
  /** Undefined where PDFs are not wanted, or cannot be had. */
  pdf(html: string): Promise<Uint8Array | undefined>;
}

const RESULT = "result.json";
const [HTML, PDF] = ["feedback.html", "feedback.pdf"];

export class Publisher {
  /** The reports that could not be made. They cost nobody a mark, and the next run tries again. */
  readonly failures: string[] = [];

  constructor(
    private readonly folder: OutputFolder,
    private readonly assignment: Assignment,
    private readonly renderers: Renderers,
  ) {}

  /** Old files go first, so that none is ever found beside a result that it does not show. */
  async student(name: string, result: Result): Promise<{ digest: string; files: string[] }> {
    const at = (file: string): string => path.join(OUTPUT.students, name, file);
    const text = `${JSON.stringify(result, null, 2)}\n`;
    if (this.folder.read(at(RESULT)) !== text) {
      await this.folder.withdrawClassFiles();
      for (const file of [PDF, HTML]) await this.folder.remove(at(file));
      await this.folder.write(at(RESULT), text);
    }
    const shown = forStudent(result, this.assignment);
    const key = digest(shown === result ? text : JSON.stringify(shown));
    const made = await this.page(at(HTML), at(PDF), key, () => this.renderers.feedback(shown));
    return { digest: digest(text), files: made.map((file) => path.basename(file)) };
  }

  /** The marks come first, as they matter most. Returns the names of the files that are there. */
  async wholeClass(rows: Row[], lms: Lms, roster?: Roster): Promise<string[]> {
    const { assignment, folder, renderers } = this;
    const title = assignment.title ?? "racelab";
    const tables = Object.entries({
      [OUTPUT.grades]: gradesCsv(assignment, rows),
      [OUTPUT.canvas]: lms === "moodle" ? undefined : canvasCsv(title, rows, roster),
      [OUTPUT.moodleWorksheet]: lms === "moodle" ? moodleWorksheetCsv(rows) : undefined,
      [OUTPUT.moodleGradebook]: lms === "canvas" ? undefined : moodleGradebookCsv(title, rows),
    });
    for (const [name, text] of tables) {
      await (text === undefined ? folder.remove(name) : folder.update(name, text));
    }

    const key = Cache.key(
      rows.map(({ marks, handin }) => [marks?.digest, handin?.feedbackFolder]),
      assignment.exercises,
      assignment.questions,
      assignment.heldBack,
    );
    const written = await this.make(OUTPUT.writtenAnswers, key, async () => {
      if (assignment.questions.length === 0) return undefined;
      const work = Array.from(this.results(rows), ({ student, questions }) => ({
        student,
        questions,
      }));
      return renderers.writtenAnswers(assignment, work);
    });
    const report = await this.page(OUTPUT.classHtml, OUTPUT.classPdf, key, async () => {
      const { overviewOf } = await import("../class/overview.js");
      return renderers.classReport(overviewOf(this.results(rows), assignment));
    });
    const zip = await this.feedbackZip(rows, key);
    return [
      ...tables.flatMap(([name, text]) => (text ? [name] : [])),
      ...zip,
      ...written,
      ...report,
    ];
  }

  private feedbackZip(rows: Row[], key: string): Promise<string[]> {
    const entries = rows.flatMap(({ handin, folder, files }) => {
      const best = files.at(-1);
      if (!handin?.feedbackFolder || !best) return [];
      // Moodle goes by the number in the name, so the rest may be made safe.
      const name = `${handin.feedbackFolder.replace(/[\\/:]/g, " ")}/${best}`;
      return [{ name, file: this.folder.path(OUTPUT.students, folder, best) }];
    });
    const names = entries.map(({ name }) => name);
    return this.make(OUTPUT.moodleFeedback, Cache.key(key, names), async () =>
      entries.length > 0 ? zipOf(entries) : undefined,
    );
  }

  /** Read back one at a time, as a class's traces would not fit in memory. */
  private *results(rows: Row[]): Generator<Result> {
    for (const { marks, folder } of rows) {
      if (marks)
        yield JSON.parse(this.folder.read(path.join(OUTPUT.students, folder, RESULT)) ?? "");
    }
  }

  private async page(
    htmlName: string,
    pdfName: string,
    key: string,
    render: () => Promise<string>,
  ): Promise<string[]> {
    const html = await this.make(htmlName, key, render);
    const pdf = await this.make(pdfName, Cache.key(key, this.renderers.paper), async () => {
      const page = this.folder.read(htmlName);
      return page === undefined ? undefined : this.renderers.pdf(page);
    });
    return [...html, ...pdf];
  }

  private async make(
    name: string,
    key: string,
    render: () => Promise<Content | undefined>,
  ): Promise<string[]> {
    const isThere = await this.folder.make(name, key, () =>
      render().catch((error: unknown) => {
        this.failures.push(`${name} could not be made: ${causeOf(error)}`);
        return undefined;
      }),
    );
    return isThere ? [name] : [];
  }
}
