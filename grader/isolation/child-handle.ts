import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { launchChild } from "./launch";
import type { Progress, Reply, Request } from "./messages";
import { Watchdog, type TimeLimits } from "./watchdog";

export interface Limits extends TimeLimits {
  heapMb: number;
}

export interface RunOptions {
  onProgress?: (progress: Progress) => void;
  /** Aborting stops the job at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export type Outcome =
  | Exclude<Reply, { type: "progress" }>
  | { type: "out-of-memory" }
  | { type: "crash"; message: string };

const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length|table size)/i;
const KEPT_STDERR_CHARS = 16_000;
/** How long a stopped job has to say where it was. */
const LAST_WORDS_MS = 1000;

/** The grader's end of one sandboxed process. */
export class ChildHandle {
  /** False once the process has ended, or has been told to. */
  alive = true;
  jobsStarted = 0;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private stderr = "";
  private listener?: (event: Outcome | Reply) => void;

  constructor(private readonly limits: Limits) {
    this.child = launchChild(limits.heapMb);
    const killOnExit = (): void => void this.child.kill("SIGKILL");
    process.setMaxListeners(process.getMaxListeners() + 1);
    process.once("exit", killOnExit);
    this.child.stderr?.on("data", (chunk: Buffer) => {
      if (this.stderr.length < KEPT_STDERR_CHARS) this.stderr += chunk.toString();
    });
    this.child.on("message", (reply: Reply) => this.listener?.(reply));
    this.child.on("error", (error) => (this.stderr += `Error: ${error.message}\n`));
    this.ended = new Promise((resolve) => {
      this.child.once("close", (code, signal) => {
        this.alive = false;
        process.off("exit", killOnExit);
        process.setMaxListeners(process.getMaxListeners() - 1);
        this.listener?.(this.causeOfDeath(signal ?? `status ${code}`));
        resolve();
      });
    });
    this.holdEventLoop(false);
  }

  /** One request at a time. Rejects only when it is aborted. */
  async ask(request: Request, { onProgress, signal }: RunOptions): Promise<Outcome> {
    this.jobsStarted++;
    this.holdEventLoop(true);
    const stop = (): void => this.listener?.({ type: "watchdog" });
    let lastWords: NodeJS.Timeout | undefined;
    const watchdog = new Watchdog(this.child.pid, this.limits, () => {
      lastWords = setTimeout(stop, LAST_WORDS_MS);
      this.child.kill("SIGINT");
    });
    signal?.addEventListener("abort", stop);

    const outcome = await new Promise<Outcome>((resolve) => {
      this.listener = (event) => {
        if (event.type === "crash" && lastWords) return stop();
        if (event.type !== "progress") return resolve(event);
        watchdog.noteProgress();
        onProgress?.(event.progress);
      };
      // A send fails only when the process is gone, and its end is reported with a better cause.
      if (this.child.connected) this.child.send(request, () => {});
    });

    this.listener = undefined;
    watchdog.cancel();
    clearTimeout(lastWords);
    signal?.removeEventListener("abort", stop);
    if (outcome.type === "done" && !lastWords) this.holdEventLoop(false);
    else await this.kill();
    signal?.throwIfAborted();
    return outcome;
  }

  kill(): Promise<void> {
    this.alive = false;
    this.holdEventLoop(true);
    this.child.kill("SIGKILL");
    return this.ended;
  }

  private causeOfDeath(ending: string): Outcome {
    if (OUT_OF_MEMORY.test(this.stderr)) return { type: "out-of-memory" };
    return { type: "crash", message: /^\w*Error\b.*/m.exec(this.stderr)?.[0] ?? ending };
  }

  /** An idle sandbox must not keep its owner running. */
  private holdEventLoop(hold: boolean): void {
    for (const handle of [this.child, this.child.channel, this.child.stderr as Socket | null]) {
      if (hold) handle?.ref();
      else handle?.unref();
    }
  }
}
