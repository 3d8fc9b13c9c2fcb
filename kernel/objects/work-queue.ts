import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import type { Kernel } from "../kernel";
import { KernelObject, List, Model, modelAs, set } from "../model";
import { Callout, Continuation, detailsOf, type ThreadModel, Waitable } from "../thread";
import { FOREVER } from "../time";
import { createThread, type SpawnOptions } from "./threads";

const SYSTEM_PRIORITY = -1;

/** Something that a queue's thread does. */
export interface Job {
  /** Returns the function to call and its argument, if there is one. */
  begin(kernel: Kernel): [unknown, unknown] | undefined;
  end?(kernel: Kernel): void;
}

class Draining extends Waitable {
  /** It lasts until the queue is empty, even if those who wait are aborted. */
  readonly hasBegun: boolean = false;

  get type(): string {
    return "WorkQueue";
  }
}

/** Its only waiter is its own thread, while that has nothing to do. */
export class WorkQueueModel extends Waitable {
  readonly thread: ThreadModel | undefined = undefined;
  readonly jobs: List<Job> = List.empty;
  /** A job has been taken off the list, and has not ended. */
  readonly isBusy: boolean = false;
  readonly draining: Draining = new Draining();

  get type(): string {
    return "WorkQueue";
  }

  start(kernel: Kernel, thread: ThreadModel): void {
    set<WorkQueueModel, "thread">(this, "thread", thread);
    set(detailsOf(thread), "serves", this);
    kernel.atReschedulePoint = true;
  }

  /** The system's queue starts with the kernel. */
  hasStarted(kernel: Kernel): boolean {
    const isEarly = kernel.state.phase === "pre-kernel" && this === kernel.find(SystemQueue)?.queue;
    return this.thread !== undefined && !isEarly;
  }

  /** While it drains, only its own thread may add to it. */
  accepts(kernel: Kernel): boolean {
    return !this.draining.hasBegun || kernel.current === this.thread;
  }

  add(kernel: Kernel, job: Job, index?: number): void {
    set<WorkQueueModel, "jobs">(this, "jobs", this.jobs.with(job, index));
    // Work that never ends is a fault, though the thread may wait for more for ever.
    set(this.thread as ThreadModel, "server", false);
    kernel.wakeFirst(this, undefined);
  }

  remove(job: Job): void {
    set<WorkQueueModel, "jobs">(this, "jobs", this.jobs.without(job));
  }
}

/** A job that only wakes its waiter, in `flush`. */
export class Flush extends Waitable implements Job {
  constructor(readonly queue: WorkQueueModel) {
    super();
  }

  get type(): string {
    return "Work";
  }

  override holders(): ThreadModel[] {
    return this.queue.thread ? [this.queue.thread] : [];
  }

  begin(kernel: Kernel): undefined {
    kernel.wakeAll(this, true);
  }
}

/** Whether another thread could run if this one yielded. If none can, that step is saved. */
function hasRival({ state: { scheduler, cpus } }: Kernel, thread: ThreadModel): boolean {
  if (!scheduler || cpus > 1) return true;
  return scheduler.queue.items.some((it) => it !== thread && it.priority <= thread.priority);
}

class BeginJob extends Continuation {
  constructor(readonly queue: WorkQueueModel) {
    super();
  }

  run(thread: ThreadModel): unknown {
    const kernel = currentKernel();
    const { queue } = this;
    for (const job of queue.jobs.items) {
      queue.remove(job);
      const call = job.begin(kernel);
      set(queue, "isBusy", call !== undefined);
      if (call) return new Callout(call[0], [call[1]], new EndJob(queue, job));
      // A flush is an item like any other, so its waiter gets a turn before the next one begins.
      if (queue.jobs.items.length > 0 && hasRival(kernel, thread))
        return kernel.leaveCpu(undefined, this);
    }
    set(thread, "server", true);
    set(queue.draining, "hasBegun", false);
    kernel.wakeAll(queue.draining, undefined);
    kernel.block(queue, FOREVER, undefined, this);
    return kernel.config.note(() => "waits for work");
  }
}

class EndJob extends Continuation {
  constructor(
    readonly queue: WorkQueueModel,
    readonly job: Job,
  ) {
    super();
  }

  run(): unknown {
    const kernel = currentKernel();
    const { queue } = this;
    this.job.end?.(kernel);
    kernel.endRun(kernel.current);
    set(queue, "isBusy", false);
    // The adversary can hold a woken thread back, so under it these flushes need no step of their
    // own. Replay tokens count on that.
    for (const job of kernel.state.scheduler ? [] : queue.jobs.items) {
      if (!(job instanceof Flush)) break;
      queue.remove(job);
      job.begin(kernel);
    }
    return kernel.leaveCpu(undefined, new BeginJob(queue));
  }
}

class SystemQueue extends Model {
  readonly queue: WorkQueueModel = new WorkQueueModel();
}

/** The queue behind a handle. Without one, the system's, whose thread starts on first use. */
export function queueModel(kernel: Kernel, handle: WorkQueue | undefined): WorkQueueModel {
  if (handle !== undefined) return modelAs(handle, WorkQueueModel, "a WorkQueue");
  const { queue } = kernel.singleton(SystemQueue);
  if (!queue.thread) {
    const body = Callout.to(new BeginJob(queue));
    queue.start(
      kernel,
      kernel.create({ body, name: "sysworkq", priority: SYSTEM_PRIORITY, server: true }),
    );
  }
  return queue;
}

/** A thread that runs `Work` items one at a time, in the order in which they were submitted. */
export class WorkQueue extends KernelObject {
  constructor() {
    super(new WorkQueueModel());
  }

  /** Starts its thread. Until then, submitting to it throws a `KernelError`. */
  start({
    name,
    priority,
    stackSize,
  }: Pick<SpawnOptions, "name" | "priority" | "stackSize"> = {}): void {
    const kernel = currentKernel();
    const queue = modelAs(this, WorkQueueModel, "a WorkQueue");
    kernel.assertSupervisor("WorkQueue.start()");
    kernelAssert(!queue.thread, "!queue_started", "a WorkQueue was started twice.");
    const body = Callout.to(new BeginJob(queue));
    queue.start(kernel, createThread(kernel, body, { name, priority, stackSize, server: true }));
  }

  /** Waits until it has nothing left to run. Meanwhile only its own items can submit to it. */
  drain(): void {
    const kernel = currentKernel();
    const { isBusy, jobs, draining } = modelAs(this, WorkQueueModel, "a WorkQueue");
    kernel.assertSupervisor("WorkQueue.drain()");
    kernel.assertNotInHandler("WorkQueue.drain()");
    if (!isBusy && jobs.items.length === 0 && !draining.hasBegun) return;
    set(draining, "hasBegun", true);
    kernel.block(draining, FOREVER, undefined);
  }
}
