import { currentKernel } from "../current";
import { checkArgument, KernelError } from "../errors";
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
  get type(): string {
    return "WorkQueue";
  }
}

/** Its only waiter is its own thread, while that has nothing to do. */
export class WorkQueueModel extends Waitable {
  readonly thread: ThreadModel | undefined = undefined;
  readonly jobs: List<Job> = List.empty;
  readonly draining: Waitable = new Draining();

  get type(): string {
    return "WorkQueue";
  }

  start(kernel: Kernel, thread: ThreadModel): void {
    set<WorkQueueModel, "thread">(this, "thread", thread);
    set(detailsOf(thread), "serves", this);
    kernel.atReschedulePoint = true;
  }

  /** While it drains, only its own thread may add to it. */
  accepts(kernel: Kernel): boolean {
    if (!this.thread) throw new KernelError("ENODEV", "This WorkQueue has not been started.");
    return this.draining.waiters.items.length === 0 || kernel.current === this.thread;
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
      if (call) return new Callout(call[0], [call[1]], new EndJob(queue, job));
    }
    set(thread, "server", true);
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
    this.job.end?.(kernel);
    return kernel.leaveCpu(undefined, new BeginJob(this.queue));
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
    checkArgument(!queue.thread, "This WorkQueue has been started already.");
    const body = Callout.to(new BeginJob(queue));
    queue.start(kernel, createThread(kernel, body, { name, priority, stackSize, server: true }));
  }

  /** Waits until it has nothing left to run. Meanwhile only its own items can submit to it. */
  drain(): void {
    const kernel = currentKernel();
    const { thread, draining } = modelAs(this, WorkQueueModel, "a WorkQueue");
    kernel.assertNotInHandler("WorkQueue.drain()");
    if (thread && !thread.server) kernel.block(draining, FOREVER, undefined);
  }
}
