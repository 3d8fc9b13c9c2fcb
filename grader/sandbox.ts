import type { Job } from "../checker/job";
import type { Board } from "../checker/play/board";
import { lineText } from "../checker/lines";
import { nothingTried, type Replay, type Verdict } from "../checker/verdict";
import { ChildHandle, type Limits, type Outcome, type RunOptions } from "./isolation/child-handle";
import type { Request } from "./isolation/messages";
import { isBoard, isReplay, isVerdict } from "./isolation/validate";
import { MOST_SLOWDOWN } from "./isolation/watchdog";

export type { Limits, RunOptions };
export type { Progress } from "./isolation/messages";

export interface SandboxVerdict extends Verdict {
  /** Why the sandbox has no verdict to give. */
  note?: string;
  /** What ended the process, where that tells something about the answer. */
  endedBy?: "watchdog" | "out-of-memory";
}

const DEFAULT_LIMITS: Limits = { heapMb: 1024, silenceMs: 30_000, totalMs: 300_000 };

/** A sequential check keeps no states, so all of this is the answer's. */
const SEQUENTIAL_MB = 256;

export function noVerdict(note: string): SandboxVerdict {
  return { status: "inconclusive", ...nothingTried(), note };
}

/** The answer would keep the watchdog waiting in its other checks too. */
export function wasStopped({ endedBy }: SandboxVerdict): boolean {
  return endedBy === "watchdog";
}

export function ranOutOfMemory({ endedBy }: SandboxVerdict): boolean {
  return endedBy === "out-of-memory";
}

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
    const outcome = await this.enqueue(this.requestFor(job), options);
    if (outcome.type === "done" && isVerdict(outcome.value)) {
      const { status, coverage, explored, unreached, violation } = outcome.value;
      return {
        status,
        coverage,
        ...(explored && { explored }),
        ...(unreached && { unreached }),
        ...(violation && { violation }),
      };
    }
    const message = this.explain(outcome, job);
    if (outcome.type === "watchdog") return { ...noVerdict(message), endedBy: outcome.type };
    if (outcome.type !== "out-of-memory") return noVerdict(message);
    const violation = { kind: "limit", message } as const;
    return { status: "failed", ...nothingTried(), violation, endedBy: outcome.type };
  }

  async replay(job: Job, token: string, options: RunOptions = {}): Promise<Replay> {
    const outcome = await this.enqueue({ ...this.requestFor(job), token }, options);
    if (outcome.type === "done" && isReplay(outcome.value)) return outcome.value;
    throw new Error(this.explain(outcome, job));
  }

  async unfold(job: Job, options: RunOptions = {}): Promise<Board> {
    const outcome = await this.enqueue({ ...this.requestFor(job), unfold: true }, options);
    if (outcome.type === "done" && isBoard(outcome.value)) return outcome.value;
    throw new Error(this.explain(outcome, job));
  }

  /** Ends the process. Jobs that have not finished are rejected. */
  async close(): Promise<void> {
    this.closed = true;
    await this.child?.kill();
  }

  private requestFor(job: Job): Request {
    const { heapMb, totalMs } = this.limits;
    const memoryMb = job.options.sequential ? Math.min(SEQUENTIAL_MB, heapMb) : heapMb;
    return {
      job,
      memoryMb,
      ...(totalMs < Infinity && { timeoutMs: (MOST_SLOWDOWN + 1) * totalMs }),
    };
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

  private explain(outcome: Outcome, job: Job): string {
    switch (outcome.type) {
      case "out-of-memory":
        return `The code needs more than ${this.requestFor(job).memoryMb} MB of memory. Look for an array, string or collection that grows without end.`;
      case "watchdog": {
        const place = outcome.row ? `, at ${lineText(job.source, outcome.row)}` : "";
        return `The check was stopped twice for taking too long${place}. A loop there may never end, or one built-in call (a regular expression, say), or the machine may be overloaded.`;
      }
      case "crash":
        return `The process that runs the check ended unexpectedly, twice (${outcome.message}).`;
      case "fault":
        return `The check could not be run, through a fault in the exercise or in racelab: ${outcome.message}`;
      case "done":
        return "The process that runs the check sent back something that is not a verdict.";
    }
  }
}
