import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import type { Job } from "../../checker/job";
import type { Runner } from "../batch/runner";
import { causeOf, InputError } from "../errors";
import { isVerdict } from "../isolation/validate";
import { noVerdict, type RunOptions, type SandboxVerdict } from "../sandbox";
import { connect, shownAddress } from "./connection";
import { withoutRepeats } from "./news";
import { Presence, type Peer } from "./presence";
import { queueName, queueVersion } from "./version";

const SWEEP_MS = 2000;
const LONGEST_OUTAGE_MINUTES = 5;
/** How many beats in a row may find only workers of other versions, while a fleet is starting. */
const BEATS_OF_PATIENCE = 5;
/** What a grader that was killed leaves in Redis goes after this. */
const LEFTOVERS = { age: 3600, count: 10_000 };
const KEPT_EVENTS = 500;

interface Pending {
  job: Job;
  resolve(verdict: SandboxVerdict): void;
  reject(error: unknown): void;
}

/**
 * Has workers run the jobs. Redis is trusted to keep nothing: a job stays here until its verdict is
 * in, and is sent again if Redis has lost it. Running one twice does no harm.
 */
export class QueueRunner implements Runner {
  private readonly version = queueVersion();
  private readonly pending = new Map<string, Pending>();
  private readonly queue: Queue<Job>;
  private readonly events: QueueEvents;
  private readonly presence: Presence;
  private readonly sweeper = setInterval(() => void this.sweep(), SWEEP_MS);
  private failure?: Error;
  private sweeping = false;
  private silentSweeps = 0;
  private hasSeenWorker = false;
  private refusedBeats = 0;

  static async open(url: string, tell: (news: string) => void): Promise<QueueRunner> {
    return new QueueRunner(await connect(url), shownAddress(url), withoutRepeats(tell));
  }

  private constructor(
    private readonly redis: Redis,
    private readonly address: string,
    private readonly sayOnce: (news: string) => void,
  ) {
    const name = queueName(this.version);
    this.queue = new Queue(name, {
      connection: redis,
      defaultJobOptions: { removeOnComplete: LEFTOVERS, removeOnFail: LEFTOVERS },
      streams: { events: { maxLen: KEPT_EVENTS } },
    });
    this.events = new QueueEvents(name, { connection: redis });
    this.events.on("completed", ({ jobId, returnvalue }) => this.settle(jobId, returnvalue));
    // The sweep deals with a lost connection, and with whatever was missed meanwhile.
    this.queue.on("error", () => {});
    this.events.on("error", () => {});
    this.presence = new Presence(redis, "grader", this.version, (all) => this.noteWorkers(all));
  }

  async run(job: Job, { signal }: RunOptions = {}): Promise<SandboxVerdict> {
    signal?.throwIfAborted();
    if (this.failure) throw this.failure;
    const id = `job-${randomUUID()}`;
    const abort = (): void => this.pending.get(id)?.reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise((resolve, reject) => {
        this.pending.set(id, { job, resolve, reject });
        void this.send(id, job);
      });
    } finally {
      signal?.removeEventListener("abort", abort);
      this.pending.delete(id);
      this.queue.remove(id).catch(() => {});
    }
  }

  async close(): Promise<void> {
    this.fail(new Error("The queue is closed."));
    clearInterval(this.sweeper);
    const parts = [this.presence.leave(), this.events.close(), this.queue.close()];
    await Promise.race([Promise.allSettled(parts), sleep(SWEEP_MS, undefined, { ref: false })]);
    this.redis.disconnect();
  }

  private async send(jobId: string, job: Job): Promise<void> {
    try {
      await this.queue.add(job.scenario?.id ?? "explore", job, { jobId });
    } catch (error) {
      // Redis answered, and said no: it is full, say, or read-only.
      if ((error as Error).name === "ReplyError" && !/^LOADING/.test(causeOf(error))) {
        this.fail(new InputError(`The queue at ${this.address} takes no jobs: ${causeOf(error)}`));
      }
    }
  }

  private settle(id: string, reply: unknown): void {
    const unusable = noVerdict("A worker sent back something that is not a verdict.");
    this.pending.get(id)?.resolve(isVerdict(reply) ? reply : unusable);
  }

  private async sweep(): Promise<void> {
    // Counted, so that a server that hangs is noticed, and a grader that slept does not give up.
    if (++this.silentSweeps * SWEEP_MS > LONGEST_OUTAGE_MINUTES * 60_000) {
      const outage = `has been gone for ${LONGEST_OUTAGE_MINUTES} minutes`;
      this.fail(new InputError(`The queue at ${this.address} ${outage}.`));
    } else if (this.redis.status !== "ready") {
      this.sayOnce(`The queue at ${this.address} cannot be reached. Waiting for it.`);
    }
    if (this.sweeping) return;
    this.sweeping = true;
    await Promise.allSettled([...this.pending].map(([id, waiting]) => this.lookAfter(id, waiting)));
    this.sweeping = false;
  }

  private async lookAfter(id: string, { job, resolve }: Pending): Promise<void> {
    const stored = await this.queue.getJob(id);
    if (!this.pending.has(id)) return;
    if (!stored) return this.send(id, job);
    if (!stored.finishedOn) return;
    if (!stored.failedReason) return this.settle(id, stored.returnvalue);
    resolve(noVerdict(`No worker could finish this check: ${stored.failedReason}.`));
  }

  private noteWorkers(workers: Peer[]): void {
    this.silentSweeps = 0;
    const refusals = workers
      .filter(({ version }) => version !== this.version)
      .map(
        ({ host, version }) =>
          `The worker on ${host} refuses these jobs: it has version ${version} of racelab and its exercises, and this is ${this.version}.`,
      );
    refusals.forEach((refusal) => this.sayOnce(refusal));
    if (workers.length > refusals.length) this.hasSeenWorker = true;
    else if (this.pending.size > 0) this.noteNoWorker(refusals.length > 0);
  }

  private noteNoWorker(refused: boolean): void {
    this.sayOnce(`Waiting for a worker. Start one with: racelab worker --queue ${this.address}`);
    this.refusedBeats = refused && !this.hasSeenWorker ? this.refusedBeats + 1 : 0;
    if (this.refusedBeats > BEATS_OF_PATIENCE) {
      const advice = "Install the same racelab on the workers as here.";
      this.fail(new InputError(`Every worker at ${this.address} has another version. ${advice}`));
    }
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.pending.values()) reject(this.failure);
  }
}
