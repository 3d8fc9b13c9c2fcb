import { currentThread, type Thread } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import type { Executor, Job, Pool } from "../common/executors";

export type QueueClass = new (pool: Executor) => { dispatch(task: Job): void };

interface Task {
  number: number;
  /** How many calls of dispatch() had returned when its own began, and when it returned. */
  calledAt: number;
  returnedAt?: number;
  /** The thread that is inside its dispatch(). */
  caller?: Thread;
  hasStarted: boolean;
}

/** Dispatches numbered tasks to one queue, and watches how they run. */
export class Ledger {
  /** The task that is running. */
  running: number | undefined;
  private readonly queue: { dispatch(task: Job): void };
  private calls = 0;
  private returns = 0;
  /** The tasks that have not started, in the order in which their dispatch() returned. */
  private readonly waiting = new Set<Task>();
  /** The dispatches of `same` that have not started. */
  private readonly repeats: Task[] = [];
  private readonly same = (): void => {
    pause();
    const task = this.repeats.shift();
    if (!task) fail("assertion", "A function ran more often than it was dispatched.");
    this.run(task);
  };

  constructor(
    Queue: QueueClass,
    private readonly pool: Pool,
    private readonly name: string,
  ) {
    this.queue = label(new Queue(pool.executor), name);
  }

  dispatch(body?: () => unknown): void {
    const task = this.newTask();
    this.hand(task, () => {
      pause();
      return this.run(task, body);
    });
  }

  /** Dispatches one and the same function each time. Its calls must not overlap. */
  repeat(): void {
    const task = this.newTask();
    this.repeats.push(task);
    this.hand(task, this.same);
  }

  /** Call it at rest. */
  assertNoneHeldUp(isOtherQueueBusy: boolean): void {
    const first = this.firstWaiting();
    if (!first || this.running || this.pool.isBehind()) return;
    const task = `Task ${first.number} of ${this.name}`;
    if (isOtherQueueBusy)
      fail(
        "deadlock",
        `${task} does not start while another queue's task runs, though a worker is free.`,
      );
    fail("assertion", `${task} never ran, and the pool has no job left that could run it.`);
  }

  private firstWaiting(): Task | undefined {
    return this.waiting.values().next().value;
  }

  private newTask(): Task {
    const number = ++this.calls;
    return { number, calledAt: this.returns, caller: currentThread(), hasStarted: false };
  }

  private hand(task: Task, job: Job): void {
    note(`dispatches task ${task.number}`);
    this.queue.dispatch(job);
    task.caller = undefined;
    task.returnedAt = ++this.returns;
    if (!task.hasStarted) this.waiting.add(task);
  }

  private run(task: Task, body?: () => unknown): unknown {
    const name = `Task ${task.number}`;
    note(`task ${task.number} starts`);
    if (task.hasStarted) fail("assertion", `${name} ran twice.`);
    if (task.caller === currentThread()) fail("assertion", `${name} ran inside its dispatch().`);
    if (!this.pool.isInJob()) fail("assertion", `${name} ran outside the pool's jobs.`);
    if (this.running) fail("assertion", `${name} started during task ${this.running}.`);
    const first = this.firstWaiting();
    if (first && (first.returnedAt as number) <= task.calledAt)
      fail("assertion", `${name} ran before task ${first.number}, which was dispatched earlier.`);
    task.hasStarted = true;
    this.waiting.delete(task);
    this.running = task.number;
    const result = body?.();
    pause();
    this.running = undefined;
    return result;
  }
}
