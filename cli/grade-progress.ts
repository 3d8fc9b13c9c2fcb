import type { Row } from "../grader/batch/marks";
import { printable } from "./output";

const BAR_CELLS = 30;
const ERASE_LINE = "\r\x1b[K";

type Terminal = Pick<NodeJS.WriteStream, "write" | "isTTY" | "columns">;

function timeLeft(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}

/** A bar on a terminal. In a log or a pipe, a line for each student. */
export class Progress {
  private done = 0;
  private readonly started = performance.now();

  constructor(
    private readonly total: number,
    private readonly stream: Terminal = process.stdout,
  ) {
    this.draw("");
  }

  advance({ student, handin, marks }: Row): void {
    if (!handin || !marks) return;
    this.done++;
    const left = ((performance.now() - this.started) / this.done) * (this.total - this.done);
    this.draw(left > 0 ? `about ${timeLeft(left)} left` : "writing the class report");
    if (this.stream.isTTY) return;
    const flag = marks.review.reasons.length > 0 ? " (needs review)" : "";
    const line = `[${this.count()}] ${printable(student)}: ${marks.score}/${marks.maxScore}${flag}`;
    this.stream.write(`  ${line}\n`);
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write(ERASE_LINE);
  }

  private count(): string {
    return `${String(this.done).padStart(String(this.total).length)}/${this.total}`;
  }

  private draw(remark: string): void {
    if (!this.stream.isTTY) return;
    const bar = "█".repeat(Math.floor((BAR_CELLS * this.done) / this.total)).padEnd(BAR_CELLS, "░");
    const line = `  ${bar} ${this.count()}  ${remark}`;
    this.stream.write(ERASE_LINE + line.slice(0, (this.stream.columns || 80) - 1));
  }
}
