import { expectBuildFailure, withConstants } from "./build-options";
import { replayClient, runClients } from "./clients/run";
import { CompileError } from "./compile/errors";
import { replayConcurrent, runConcurrent } from "./concurrent";
import type { Host, Job } from "./job";
import { locate } from "./lines";
import { runSchedule } from "./play";
import { withReach } from "./reach/unreached";
import { runSequential } from "./sequential/run";
import { parseToken } from "./token";
import { nothingTried, type Replay, type Verdict, type Violation } from "./verdict";

export { unfoldJob } from "./play";

/** Checks a program. The verdict depends on the job alone. */
export function runJob(job: Job, host: Host): Verdict {
  try {
    if (job.scenario?.toBreak) return runSchedule(job, job.scenario, host);
    const built = withConstants(job);
    if (job.options.mustNotBuild) return expectBuildFailure(built, host);
    if (job.scenario?.clients) return withReach(built, host, runClients);
    return withReach(built, host, job.options.sequential ? runSequential : runConcurrent);
  } catch (error) {
    const violation = refusal(job, error);
    const status = violation.unsupported ? "inconclusive" : "failed";
    return { status, ...nothingTried(), violation };
  }
}

/** Runs the one schedule that a token records. */
export function replayJob(job: Job, token: string, host: Host): Replay {
  const parsed = parseToken(token);
  try {
    const built = withConstants(job);
    if (job.scenario?.clients) return replayClient(built, parsed, host);
    if (job.options.sequential)
      return { violation: runSequential(built, host).violation, diverged: false };
    return replayConcurrent(built, parsed, host);
  } catch (error) {
    return { violation: refusal(job, error), diverged: true };
  }
}

function refusal({ source }: Job, error: unknown): Violation {
  if (!(error instanceof CompileError)) throw error;
  return locate(source, error.violation, true);
}
