// Threads that run an answer's jobs and callbacks, for scenarios.
import { choose, Semaphore, spawn } from "racelab";
import { fail, label, pause } from "racelab/checks";

export type Job = () => void;

/** All that an answer sees of a pool or a queue. */
export interface Executor {
  submit(job: Job): void;
}

function executor(name: string, accept: (job: Job) => void): Executor {
  const submit = (job: Job): void => {
    pause();
    if (typeof job !== "function") {
      fail("exception", `${name}.submit() takes a function, as in \`() => work()\`.`);
    }
    accept(job);
  };
  return label({ submit }, name);
}

/** Gives each job a thread of its own, so jobs start in any order and may overlap. */
export class Pool {
  readonly executor: Executor = executor("pool", (job) => this.accept(job));
  /** Jobs that have been submitted, and have not ended. */
  unfinished = 0;
  /** Those of them that have started. */
  running = 0;
  private backlog: Job[] | undefined;

  /** From now on jobs wait, until `runHeldJobs`. */
  hold(): void {
    this.backlog = [];
  }

  /** Makes the calling thread the only worker, until no job is left. It picks them in any order. */
  runHeldJobs(): void {
    const backlog = this.backlog ?? [];
    while (backlog.length > 0) {
      this.run(backlog.splice(backlog.length > 1 ? choose(backlog.length) : 0, 1)[0]);
    }
  }

  private accept(job: Job): void {
    this.unfinished++;
    if (this.backlog) this.backlog.push(job);
    else spawn(() => this.run(job), { name: "worker" });
  }

  private run(job: Job): void {
    this.running++;
    job();
    pause();
    this.running--;
    this.unfinished--;
  }
}

/** One thread that runs jobs in the order in which they came. */
export class EventThread {
  readonly executor: Executor;
  /** It is inside a job. */
  busy = false;
  private readonly jobs: Job[] = [];
  private readonly posted: Semaphore;

  constructor(name: string) {
    this.posted = label(new Semaphore(0), `${name} queue`);
    this.executor = executor(name, (job) => {
      this.add(job);
      this.wake();
    });
    spawn(() => this.serve(), { name });
  }

  /** Queues a job within the caller's step. Call `wake` once for it afterwards. */
  add(job: Job): void {
    this.jobs.push(job);
  }

  wake(): void {
    this.posted.give();
  }

  /** Ends the thread when all is quiet. If it is stuck in a job, the checker finds the deadlock. */
  close(): void {
    this.wake();
  }

  private serve(): void {
    for (;;) {
      this.posted.take();
      const job = this.jobs.shift();
      if (!job) return;
      this.busy = true;
      job();
      pause();
      this.busy = false;
    }
  }
}
