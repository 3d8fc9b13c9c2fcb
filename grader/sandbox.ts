import type { Job } from "../checker/job";
import type { Board } from "../checker/play/board";
import type { Replay, Verdict } from "../checker/verdict";
import { ChildHandle, type Limits, type Outcome, type RunOptions } from "./isolation/child-handle";
import type { Request } from "./isolation/messages";
import { isBoard, isReplay, isVerdict } from "./isolation/validate";

export type { Limits, RunOptions };
export type { Progress } from "./isolation/messages";

export interface SandboxVerdict extends Verdict {
  /** Why the sandbox has no verdict to give. */
  note?: string;
}

const DEFAULT_LIMITS: Limits = { heapMb: 1024, silenceMs: 30_000, totalMs: 300_000 };

/** Runs untrusted answers in a warm child process, one job at a time, and replaces it if it dies. */
export class Sandbox {
  private readonly limits: Limits;
  private child?: ChildHandle;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  /** The process starts at once, so that it loads while the caller does. */
  constructor(limits: Partial<Limits> = {}) {
    this.limits = { ...DEFAULT_LIMITS, ...limits };
    this.child = new ChildHandle(this.limits);
  }

  /** Whatever is not the answer's own fault gives `inconclusive`, with a note. */
  async run(job: Job, options: RunOptions = {}): Promise<SandboxVerdict> {
    const outcome = await this.enqueue({ job }, options);
    if (outcome.type === "done" && isVerdict(outcome.value)) {
      const { status, coverage, explored, violation } = outcome.value;
      return { status, coverage, ...(explored && { explored }), ...(violation && { violation }) };
    }
    const message = this.explain(outcome);
    return outcome.type === "out-of-memory"
      ? { status: "failed", coverage: "bounded", violation: { kind: "limit", message } }
      : { status: "inconclusive", coverage: "bounded", note: message };
  }

  async replay(job: Job, token: string, options: RunOptions = {}): Promise<Replay> {
    const outcome = await this.enqueue({ job, token }, options);
    if (outcome.type === "done" && isReplay(outcome.value)) return outcome.value;
    throw new Error(this.explain(outcome));
  }

  async unfold(job: Job, options: RunOptions = {}): Promise<Board> {
    const outcome = await this.enqueue({ job, unfold: true }, options);
    if (outcome.type === "done" && isBoard(outcome.value)) return outcome.value;
    throw new Error(this.explain(outcome));
  }

  /** Ends the process. Jobs that have not finished are rejected. */
  async close(): Promise<void> {
    this.closed = true;
    await this.child?.kill();
  }

  private enqueue(request: Request, options: RunOptions): Promise<Outcome> {
    const outcome = this.queue.then(() => this.askWithRetry(request, options));
    this.queue = outcome.catch(() => {});
    return outcome;
  }

  private async askWithRetry(request: Request, options: RunOptions): Promise<Outcome> {
    const child = this.liveChild(options);
    const outcome = await child.ask(request, options);
    if (outcome.type === "done") return outcome;
    // In a used process, the memory may have gone to an earlier job.
    const repeatable = outcome.type === "out-of-memory" || outcome.type === "fault";
    if (repeatable && child.jobsStarted === 1) return outcome;
    return this.liveChild(options).ask(request, options);
  }

  private liveChild({ signal }: RunOptions): ChildHandle {
    signal?.throwIfAborted();
    if (this.closed) throw new Error("The sandbox is closed.");
    if (!this.child?.alive) this.child = new ChildHandle(this.limits);
    return this.child;
  }

  private explain(outcome: Outcome): string {
    switch (outcome.type) {
      case "out-of-memory":
        return `The code needs more than ${this.limits.heapMb} MB of memory. Look for an array, string or collection that grows without end.`;
      case "watchdog":
        return "The check was stopped twice for taking too long. One built-in call may never end (a regular expression, say), or the machine may be overloaded.";
      case "crash":
        return `The process that runs the check ended unexpectedly, twice (${outcome.message}).`;
      case "fault":
        return `The check could not be run, through a fault in the exercise or in racelab: ${outcome.message}`;
      case "done":
        return "The process that runs the check sent back something that is not a verdict.";
    }
  }
}
