// Decides when a job has taken too long. A busy machine must not send an answer to review.
import { processStat } from "../process-stat";

export interface TimeLimits {
  /** The watchdog stops a job that reports no progress for this long. */
  silenceMs: number;
  /** It also stops one that takes this long in all. May be Infinity. */
  totalMs: number;
}

/** A process that gets no core at all is still stopped, after this many times its limit. */
export const MOST_SLOWDOWN = 5;
const SHORTEST_WAIT_MS = 20;

/** Gives the time since this call, less what the process has spent waiting for a core. */
function stopwatch(pid: number | undefined): () => number {
  const [startedAt, cpuAtStart] = [performance.now(), processStat(pid)?.cpuMs];
  return () => {
    const [wall, cpu] = [performance.now() - startedAt, processStat(pid)?.cpuMs];
    if (cpu === undefined || cpuAtStart === undefined) return wall;
    return Math.min(wall, Math.max(cpu - cpuAtStart, wall / MOST_SLOWDOWN));
  };
}

export class Watchdog {
  private readonly sinceStart: () => number;
  private sinceProgress: () => number;
  private timer?: NodeJS.Timeout;

  /** `onExpiry` is called at most once. */
  constructor(
    private readonly pid: number | undefined,
    private readonly limits: TimeLimits,
    private readonly onExpiry: () => void,
  ) {
    this.sinceStart = this.sinceProgress = stopwatch(pid);
    this.lookAfter(Math.min(limits.silenceMs, limits.totalMs));
  }

  noteProgress(): void {
    this.sinceProgress = stopwatch(this.pid);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  private lookAfter(milliseconds: number): void {
    this.timer = setTimeout(() => this.look(), Math.max(milliseconds, SHORTEST_WAIT_MS));
  }

  private look(): void {
    const { silenceMs, totalMs } = this.limits;
    const left = Math.min(silenceMs - this.sinceProgress(), totalMs - this.sinceStart());
    if (left > 0) this.lookAfter(left);
    else this.onExpiry();
  }
}
