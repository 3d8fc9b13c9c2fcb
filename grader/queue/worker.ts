import { Worker } from "bullmq";
import type { Job } from "../../checker/job";
import { LocalPool } from "../batch/runner";
import type { SandboxVerdict } from "../sandbox";
import { connect, shownAddress } from "./connection";
import { withoutRepeats } from "./news";
import { Presence } from "./presence";
import { queueName, queueVersion } from "./version";

/** A dead worker's jobs go to another once their locks have run out, up to three times. */
const RECOVERY = { lockDuration: 8000, stalledInterval: 4000, maxStalledCount: 3 };

export interface WorkerOptions {
  /** How many checks run at once. */
  jobs: number;
  tell(news: string): void;
  onJob?(name: string, event: string): void;
}

/** Runs jobs from the queue in sandboxes. The function it returns finishes those in hand, and stops. */
export async function startWorker(
  url: string,
  { jobs, tell, onJob }: WorkerOptions,
): Promise<() => Promise<void>> {
  const version = queueVersion();
  const redis = await connect(url);
  const pool = new LocalPool(jobs);
  const worker = new Worker<Job, SandboxVerdict>(
    queueName(version),
    async ({ name, data }) => {
      onJob?.(name, "started");
      const verdict = await pool.run(data);
      onJob?.(name, verdict.status);
      return verdict;
    },
    { connection: redis, concurrency: jobs, runRetryDelay: 1000, ...RECOVERY },
  );

  const sayOnce = withoutRepeats(tell);
  // A lost connection, or a lost lock. Either way the job is run again, so it is only reported.
  worker.on("error", ({ message }) => sayOnce(message.replace(/job-[\da-f-]+/g, "…")));
  redis.on("ready", () => tell("Connected again."));
  const presence = new Presence(redis, "worker", version, (graders) => {
    for (const { host, version: theirs } of graders.filter((peer) => peer.version !== version)) {
      sayOnce(
        `Refusing the jobs from ${host}: it has version ${theirs} of racelab and its exercises.`,
      );
    }
  });
  tell(`Version ${version}. Taking jobs from ${shownAddress(url)}, ${jobs} at a time.`);

  return async () => {
    await presence.leave();
    await worker.close(redis.status !== "ready");
    await pool.close();
    redis.disconnect();
  };
}
