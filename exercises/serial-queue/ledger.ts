import { fail, label, note, pause } from "racelab/checks";
import type { Executor, Job, Pool } from "../common/executors";

export type QueueClass = new (pool: Executor) => { dispatch(task: Job): void };

/** Dispatches named tasks, and watches how they run. */
export class Ledger {
  private readonly queue: { dispatch(task: Job): void };
  /** For each task that has not started, whether its dispatch() has returned. */
  private readonly waiting: Record<string, boolean> = {};
  private running: string | undefined;

  constructor(
    Queue: QueueClass,
    private readonly pool: Pool,
    name = "queue",
  ) {
    this.queue = label(new Queue(pool.executor), name);
  }

  dispatch(name: string, body?: Job): void {
    const earlier = Object.keys(this.waiting).filter((other) => this.waiting[other]);
    this.waiting[name] = false;
    note(`dispatches task ${name}`);
    this.queue.dispatch(() => this.run(name, earlier, body));
    if (name in this.waiting) this.waiting[name] = true;
  }

  /** Call it when all is quiet. A job that is stuck is left for the checker to explain. */
  assertAllRan(): void {
    const [left] = Object.keys(this.waiting);
    if (left && this.pool.unfinished === 0) {
      fail("assertion", `Task ${left} never ran, and the pool has no job left that could run it.`);
    }
  }

  private run(name: string, earlier: string[], body?: Job): void {
    pause();
    note(`task ${name} starts`);
    if (!(name in this.waiting)) fail("assertion", `Task ${name} ran twice.`);
    if (this.pool.running === 0) fail("assertion", `Task ${name} ran outside the pool's jobs.`);
    if (this.running) fail("assertion", `Task ${name} started during task ${this.running}.`);
    const skipped = earlier.find((other) => other in this.waiting);
    if (skipped) {
      fail("assertion", `Task ${name} ran before task ${skipped}, which was dispatched earlier.`);
    }
    delete this.waiting[name];
    this.running = name;
    body?.();
    pause();
    this.running = undefined;
  }
}
