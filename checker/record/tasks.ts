import { answerRow, type Frame } from "../runtime/frame";
import { nodeOf } from "../runtime/heap";

/** One call of an async function of the answer. */
export interface Task {
  name: string;
  /** Tells the calls of one function apart, from 1. */
  number: number;
  /** The row of the `await` that it is waiting at. */
  awaitsAt?: number;
}

/** Follows the answer's async calls, which all run on one thread and would else look like one. */
export class Tasks {
  private readonly all = new Map<object, Task>();
  private readonly calls = new Map<string, number>();
  /** For each thread, the calls that are running inside one another. */
  private readonly stacks = new Map<object, Task[]>();

  runningOn(thread: object): Task | undefined {
    return this.stacks.get(thread)?.at(-1);
  }

  /** Returns the task if it goes on after an `await`, and nothing if it only starts. */
  enter(thread: object, generator: object): Task | undefined {
    const known = this.all.get(generator);
    const task = known ?? this.start(generator);
    if (task) this.stacks.set(thread, [...(this.stacks.get(thread) ?? []), task]);
    return known?.awaitsAt === undefined ? undefined : known;
  }

  /** Notes where the running task stops, and returns it if it now awaits. */
  stop(generator: object): Task | undefined {
    const task = this.all.get(generator);
    if (task) task.awaitsAt = answerRow(suspendedFrame(generator));
    return task?.awaitsAt === undefined ? undefined : task;
  }

  /** An async generator stops at a `yield`, where it awaits nothing. */
  yielded(thread: object, generator: object): void {
    const task = this.all.get(generator);
    if (task) task.awaitsAt = undefined;
    this.leave(thread, generator);
  }

  leave(thread: object, generator: object): void {
    const task = this.all.get(generator);
    if (task && this.runningOn(thread) === task) this.stacks.get(thread)?.pop();
  }

  /** Of the calls that still await, the one that began last: the others may be waiting for it. */
  lastAwaiting(): Task | undefined {
    return [...this.all.values()].findLast(({ awaitsAt }) => awaitsAt !== undefined);
  }

  /** `withdraw()`, or `withdraw() #2` where it is called more than once. */
  nameOf({ name, number }: Task): string {
    return this.calls.get(name) === 1 ? name : `${name} #${number}`;
  }

  private start(generator: object): Task | undefined {
    const code = suspendedFrame(generator)?.code;
    if (code?.author !== "answer") return undefined;
    const name = code.name ? `${code.name}()` : "async () =>";
    const task = { name, number: (this.calls.get(name) ?? 0) + 1 };
    this.calls.set(name, task.number);
    this.all.set(generator, task);
    return task;
  }
}

function suspendedFrame(generator: object): Frame | undefined {
  const state = nodeOf(generator).hidden?.get("generator");
  return typeof state === "object" ? (state as Frame) : undefined;
}
