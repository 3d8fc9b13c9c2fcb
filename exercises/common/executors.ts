// Threads that run an answer's jobs and callbacks, for monitors.
import { choose, currentThread, Semaphore, spawn, type Thread } from "racelab";
import { fail, label, pause } from "racelab/checks";

export type Job = () => void;

/** All that an answer sees of a pool or a queue. */
export interface Executor {
  submit(job: Job): void;
}

/** The size of a pool that has a worker for every job, as far as the kernel's threads go. */
export const MANY = 200;
/** A worker picks among this many of the oldest jobs, and the newest. */
const OLDEST = 3;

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

/** Runs up to `size` jobs at once, and starts them in any order. */
export class Pool {
  readonly executor: Executor = executor("pool", (job) => this.accept(job));
  /** The workers that are inside a job. */
  private readonly running = new Set<Thread>();
  private workers = 0;
  private readonly backlog: Job[] = [];

  constructor(
    private readonly size: number,
    private readonly onSubmit?: () => void,
  ) {}

  /** Some job is waiting for a worker. */
  isBehind(): boolean {
    return this.backlog.length > 0;
  }

  /** The calling thread is inside one of the jobs. */
  isInJob(): boolean {
    return this.running.has(currentThread());
  }

  /** Call it at rest, when no slow work is in progress. */
  assertIdle(): void {
    if (this.running.size === 0) return;
    const why = this.isBehind() ? ", while other jobs wait for that worker" : "";
    fail("deadlock", `A job never ends, and keeps its worker asleep${why}.`);
  }

  private accept(job: Job): void {
    this.onSubmit?.();
    const isFull = this.workers === this.size;
    // Threads start in any order anyway, so with one for each job there is nothing to pick.
    const own = this.size === MANY && !isFull ? job : undefined;
    if (!own) this.backlog.push(job);
    if (isFull) return;
    this.workers++;
    spawn(() => this.work(own), { name: "worker" });
  }

  private work(own: Job | undefined): void {
    pause();
    for (let job = own ?? this.next(); job; job = this.next()) {
      this.running.add(currentThread());
      job();
      pause();
      this.running.delete(currentThread());
    }
    this.workers--;
  }

  private next(): Job | undefined {
    const { backlog } = this;
    const at = backlog.length > 1 ? choose(Math.min(backlog.length, OLDEST + 1)) : 0;
    // Choosing is a step of its own, so another worker may have taken that job since.
    return at < Math.min(OLDEST, backlog.length) ? backlog.splice(at, 1)[0] : backlog.pop();
  }
}

/** One thread that runs jobs in the order in which they came. */
export class EventThread {
  readonly executor: Executor;
  /** It is inside a job. */
  busy = false;
  private readonly jobs: Job[] = [];
  private readonly posted: Semaphore;
  private readonly thread: Thread;

  constructor(name: string) {
    this.posted = label(new Semaphore(0), `${name} queue`);
    this.executor = executor(name, (job) => {
      this.add(job);
      this.wake();
    });
    this.thread = spawn(() => this.serve(), { name, server: true });
  }

  /** The calling thread is inside one of the jobs. */
  isInJob(): boolean {
    return currentThread() === this.thread;
  }

  /** Queues a job within the caller's step. Call `wake` once for it afterwards. */
  add(job: Job): void {
    this.jobs.push(job);
  }

  wake(): void {
    this.posted.give();
  }

  private serve(): void {
    for (;;) {
      this.posted.take();
      this.busy = true;
      this.jobs.shift()?.();
      pause();
      this.busy = false;
    }
  }
}

/** Work that takes until the client lets it finish. */
export class SlowWork {
  private readonly done: Semaphore;
  private isOver = false;

  constructor(name: string) {
    this.done = label(new Semaphore(0, 1), name);
  }

  take(): void {
    if (this.isOver) return;
    this.done.take();
    if (this.isOver) this.done.give();
  }

  /** Ends the oldest piece, or else the next to come. */
  finishOne(): void {
    this.done.give();
  }

  /** Ends every piece, and each that is still to come. */
  finishAll(): void {
    this.isOver = true;
    this.done.give();
  }
}
