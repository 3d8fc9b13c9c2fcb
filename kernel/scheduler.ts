import { inClockInterrupt } from "./handlers";
import type { Kernel } from "./kernel";
import { List, Model, set } from "./model";
import { detailsOf, type ThreadModel } from "./thread";

function isReady({ status }: ThreadModel): boolean {
  return status === "ready";
}

export function isPreemptible({ priority, details, masked, interruptedBy }: ThreadModel): boolean {
  return priority >= 0 && !details?.schedulerLocks && !masked && !interruptedBy;
}

/** Zephyr's ready queue and timeout list. `priority.ts` lists the moves that they allow. */
export class Scheduler extends Model {
  /** The ready threads, running or not: best priority first, then first come. */
  readonly queue: List<ThreadModel> = List.empty;
  /** The threads that have a CPU, though a handler may be on top of them. */
  readonly running: List<ThreadModel> = List.empty;
  /** The threads and timers' handlers that have a timeout, in the order of arming. */
  readonly timeouts: List<ThreadModel> = List.empty;

  /** Takes over from the adversarial policy. The caller keeps its CPU. */
  adopt(kernel: Kernel): void {
    const { current } = kernel;
    for (const thread of new Set([current, ...kernel.threads])) {
      if (isReady(thread) && !thread.isHandler) this.enqueue(kernel, thread);
      if (thread.ticksLeft !== undefined) this.watch(thread);
    }
    this.change("running", new List([current]));
  }

  /** The thread has become ready. */
  enqueue(kernel: Kernel, thread: ThreadModel): void {
    set(thread, "awaitsCpu", true);
    set(detailsOf(thread), "sliceUsed", 0);
    this.requeue(thread);
    kernel.atReschedulePoint = true;
  }

  /** Puts a thread behind all that are as good. */
  requeue(thread: ThreadModel): void {
    const others = this.queue.without(thread);
    const worse = others.items.findIndex(({ priority }) => priority > thread.priority);
    this.change("queue", others.with(thread, worse < 0 ? undefined : worse));
  }

  /** The thread yields, or is about to block. */
  giveWay(kernel: Kernel, thread: ThreadModel): void {
    this.switchOut(thread);
    this.enqueue(kernel, thread);
  }

  switchOut(thread: ThreadModel): void {
    set(detailsOf(thread), "sliceUsed", 0);
    this.change("running", this.running.without(thread));
  }

  switchIn(thread: ThreadModel): void {
    this.change("running", this.running.with(thread));
  }

  watch(thread: ThreadModel): void {
    this.change("timeouts", this.timeouts.without(thread).with(thread));
  }

  isOffCpu(thread: ThreadModel): boolean {
    return !thread.isHandler && !this.running.items.includes(thread);
  }

  idleCpus({ state, threads }: Kernel): number {
    const landedOnIdle = threads.filter(
      (thread) =>
        thread.isHandler && isReady(thread) && !threads.some((it) => it.interruptedBy === thread),
    );
    return state.cpus - this.running.items.length - landedOnIdle.length;
  }

  /** The next to expire: of the waits for an object, or else of the sleeps and timers. */
  firstDue(waitsForObject: boolean): ThreadModel | undefined {
    let first: ThreadModel | undefined;
    for (const thread of this.timeouts.items) {
      if (isReady(thread) || (thread.waitingOn !== undefined) !== waitsForObject) continue;
      if ((thread.ticksLeft as number) < (first?.ticksLeft ?? 1)) first = thread;
    }
    return first;
  }

  /** Gives each CPU to the thread that should have it. */
  reschedule(kernel: Kernel): void {
    this.change("queue", this.queue.where(isReady));
    this.change("running", this.running.where(isReady));
    this.change(
      "timeouts",
      this.timeouts.where(({ ticksLeft }) => ticksLeft !== undefined),
    );
    const { cpus } = kernel.state;
    // Several CPUs interrupt one another, so there a better thread never has to wait for a point.
    const preempts = kernel.atReschedulePoint || cpus > 1;
    kernel.atReschedulePoint = false;
    // The clock's interrupt wakes all that are due before any of them runs.
    const waitsForClock = this.firstDue(false) !== undefined || inClockInterrupt(kernel);
    let idle = this.idleCpus(kernel);
    for (const next of this.queue.items) {
      if (!this.isOffCpu(next)) continue;
      if (idle-- <= 0) {
        const victim = preempts ? this.worseThan(next) : undefined;
        if (!victim || victim.details?.stack?.findsOverflow(victim)) break;
        this.switchOut(victim);
        if (cpus > 1) this.requeue(victim);
      }
      if (!waitsForClock) this.switchIn(next);
    }
    for (const thread of this.running.items) {
      if (!thread.interruptedBy) set(thread, "awaitsCpu", false);
    }
  }

  private worseThan(better: ThreadModel): ThreadModel | undefined {
    let worst = better;
    for (const thread of this.running.items) {
      if (thread.priority > worst.priority && isPreemptible(thread)) worst = thread;
    }
    return worst === better ? undefined : worst;
  }

  private change(list: "queue" | "running" | "timeouts", threads: List<ThreadModel>): void {
    set<Scheduler, typeof list>(this, list, threads);
  }
}
