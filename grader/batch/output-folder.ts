// The output folder: who may write to it, what is up to date in it, and what it remembers.
import { existsSync, readFileSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { causeOf, InputError, WriteError } from "../errors";
import { Cache } from "./cache";
import { codeVersion } from "./code-version";
import { digest, writeAtomically, type Content } from "./files";
import { lock } from "./lock";

/** All that a run may replace or remove. The overrides file is not among them. */
export const OUTPUT = {
  state: ".racelab",
  students: "students",
  formerStudents: "former-students",
  grades: "grades.csv",
  summary: "last-run.txt",
  classHtml: "class-report.html",
  classPdf: "class-report.pdf",
  writtenAnswers: "written-answers.html",
  canvas: "canvas-grades.csv",
  moodleWorksheet: "moodle-worksheet.csv",
  moodleGradebook: "moodle-grades.csv",
  moodleFeedback: "moodle-feedback.zip",
} as const;

const { state: STATE, students, formerStudents, ...CLASS_FILES } = OUTPUT;

/** What a file was made from, and how it looked then. */
interface Stamp {
  key: string;
  size: number;
  modified: number;
}

export class OutputFolder {
  private readonly scratch: string;
  private readonly stamps: Cache<Stamp>;
  private readonly gradingCode = codeVersion("kernel", "checker", "exercises", "grader");
  private readonly reportingCode = codeVersion("reports", "cli");
  private classFilesGone?: Promise<unknown>;

  private constructor(
    readonly root: string,
    readonly close: () => void,
  ) {
    this.scratch = this.path(STATE, "scratch");
    this.stamps = this.cache("stamps");
  }

  /** Locks the folder, and clears away what a killed run or another version left. */
  static async open(root: string): Promise<OutputFolder> {
    let release: (() => void) | undefined;
    try {
      await mkdir(path.join(root, STATE, "cache"), { recursive: true });
      release = await lock(root, path.join(root, STATE));
      const folder = new OutputFolder(root, release);
      await folder.tidy();
      return folder;
    } catch (error) {
      release?.();
      if (error instanceof InputError) throw error;
      throw new WriteError(`Cannot write to ${root}: ${causeOf(error)}.`);
    }
  }

  path(...names: string[]): string {
    return path.join(this.root, ...names);
  }

  /** It is empty whenever the code that finds, checks and marks answers has changed. */
  cache<T>(name: string): Cache<T> {
    return new Cache(this.path(STATE, "cache", this.gradingCode, name), this.scratch);
  }

  write(name: string, content: Content): Promise<void> {
    return writeAtomically(this.path(name), content, { scratch: this.scratch });
  }

  /** Leaves the file alone if it says this already. */
  async update(name: string, text: string): Promise<void> {
    if (this.read(name) !== text) await this.write(name, text);
  }

  read(name: string): string | undefined {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), "utf8") : undefined;
  }

  remove(name: string): Promise<void> {
    return rm(this.path(name), { force: true });
  }

  /**
   * Makes a file, unless it is there as it was last made from the same `key`. With no content, an
   * outdated file is only removed. Tells whether the file is there now.
   */
  async make(
    name: string,
    key: string,
    render: () => Promise<Content | undefined>,
  ): Promise<boolean> {
    const stampOf = async (): Promise<Stamp | undefined> => {
      const stats = await stat(this.path(name)).catch(() => undefined);
      return stats && { key: this.reportingCode + key, size: stats.size, modified: stats.mtimeMs };
    };
    const now = await stampOf();
    if (now && JSON.stringify(now) === JSON.stringify(this.stamps.get(digest(name)))) return true;
    if (now) await this.remove(name);
    const content = await render();
    if (content === undefined) return false;
    await this.write(name, content);
    await this.stamps.set(digest(name), (await stampOf()) as Stamp);
    return true;
  }

  /** Called before a student's result changes, so that no class file is left to contradict it. */
  async withdrawClassFiles(): Promise<void> {
    this.classFilesGone ??= Promise.all(
      Object.values(CLASS_FILES).map((name) => this.remove(name)),
    );
    await this.classFilesGone;
  }

  /** Moves aside the results of those who are no longer in the class, and names them. */
  async retireOthers(current: string[]): Promise<string[]> {
    const folders = new Set(current);
    const names = await readdir(this.path(students)).catch(() => []);
    const others = names.filter(
      (name) => !folders.has(name) && existsSync(this.path(students, name, "result.json")),
    );
    for (const name of others) {
      await this.withdrawClassFiles();
      let target = this.path(formerStudents, name);
      for (let n = 2; existsSync(target); n++) target = this.path(formerStudents, `${name} (${n})`);
      try {
        await mkdir(path.dirname(target), { recursive: true });
        await rename(this.path(students, name), target);
      } catch (error) {
        throw new WriteError(`Cannot write ${target}: ${causeOf(error)}.`);
      }
    }
    return others.sort();
  }

  private async tidy(): Promise<void> {
    await rm(this.scratch, { recursive: true, force: true });
    await mkdir(this.scratch);
    for (const version of await readdir(this.path(STATE, "cache"))) {
      if (version === this.gradingCode) continue;
      await rm(this.path(STATE, "cache", version), { recursive: true, force: true });
    }
  }
}
