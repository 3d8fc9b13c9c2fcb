import type { Job } from "../../checker/job";
import { Sandbox, type RunOptions, type SandboxVerdict } from "../sandbox";
import { Cache } from "./cache";

/** Whatever turns jobs into verdicts, several at once. */
export interface Runner {
  run(job: Job, options?: RunOptions): Promise<SandboxVerdict>;
  close(): Promise<void>;
}

/** Up to `size` sandboxes on this machine. Each starts only when a job needs it. */
export class LocalPool implements Runner {
  private readonly all: Sandbox[] = [];
  private readonly idle: Sandbox[] = [];
  private readonly waiting: ((sandbox: Sandbox) => void)[] = [];

  constructor(private readonly size: number) {}

  async run(job: Job, options?: RunOptions): Promise<SandboxVerdict> {
    const sandbox = this.idle.pop() ?? (await this.another());
    try {
      return await sandbox.run(job, options);
    } finally {
      const next = this.waiting.shift();
      if (next) next(sandbox);
      else this.idle.push(sandbox);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((sandbox) => sandbox.close()));
  }

  private another(): Sandbox | Promise<Sandbox> {
    if (this.all.length === this.size) return new Promise((resolve) => this.waiting.push(resolve));
    const sandbox = new Sandbox();
    this.all.push(sandbox);
    return sandbox;
  }
}

/** Runs each distinct job once, whichever students and whichever runs ask for it. */
export class CachingRunner {
  readonly counts = { run: 0, reused: 0 };
  private readonly running = new Map<string, Promise<SandboxVerdict>>();

  /** The cache must be one for this version of the checker. */
  constructor(
    private readonly runner: Pick<Runner, "run">,
    private readonly cache: Cache<SandboxVerdict>,
  ) {}

  async run(job: Job, options?: RunOptions): Promise<SandboxVerdict> {
    const key = Cache.key(job);
    const known = this.running.get(key) ?? this.cache.get(key);
    this.counts[known ? "reused" : "run"]++;
    if (known) return known;
    const verdict = this.runAndKeep(key, job, options);
    this.running.set(key, verdict);
    return verdict.finally(() => this.running.delete(key));
  }

  private async runAndKeep(key: string, job: Job, options?: RunOptions): Promise<SandboxVerdict> {
    const verdict = await this.runner.run(job, options);
    // A note tells of the watchdog, a crash or a fault: of this machine today, and not of the job.
    if (verdict.note === undefined) await this.cache.set(key, verdict);
    return verdict;
  }
}
