import { currentKernel } from "../current";
import { checkFunction, KernelError } from "../errors";
import { Alarm } from "../handlers";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Callout, KeepResult, type ThreadModel } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { Flush, type Job, queueModel, type WorkQueue, type WorkQueueModel } from "./work-queue";

/**
 * What a submission did (Zephyr's 1, 0 and 2). `"requeued"`: it is running, and will run once more.
 * `"already-queued"`: nothing changed. `false`: it was refused, because it is being cancelled or
 * the queue is draining.
 */
export type Submission = "queued" | "already-queued" | "requeued" | false;

/** What a work item is busy with. All are `false` when it is idle. */
export interface WorkStatus {
  /** Its function has begun, and not returned. */
  running: boolean;
  /** It was cancelled while it was running, and cannot be submitted until that run ends. */
  cancelling: boolean;
  /** It is waiting in a queue. */
  queued: boolean;
  /** It is waiting for its delay to pass. */
  delayed: boolean;
}

/** The interrupt itself has submitted the work. This only says so in the trace. */
class NoteDelayEnded extends KeepResult {
  constructor(
    readonly work: WorkModel,
    readonly wasRefused: boolean,
  ) {
    super();
  }

  override run(): void {
    const outcome = this.wasRefused ? ", but it is refused, and will not run" : "";
    currentKernel().config.note(
      (name) => `submits ${name}: its delay is over${outcome}`,
      this.work,
    );
  }
}

/** Its waiters are in `cancelAndWait`. */
class WorkModel extends Alarm implements Job {
  readonly handle: object | undefined = undefined;
  /** The queue that it was last submitted to. */
  readonly queue: WorkQueueModel | undefined = undefined;
  /** The queue that it goes to after its delay. */
  readonly destination: WorkQueueModel | undefined = undefined;
  readonly run: "none" | "running" | "cancelling" = "none";

  constructor(readonly body: unknown) {
    super();
  }

  get type(): string {
    return "Work";
  }

  get isQueued(): boolean {
    return this.queue?.jobs.items.includes(this) ?? false;
  }

  get status(): WorkStatus {
    return {
      running: this.run !== "none",
      cancelling: this.run === "cancelling",
      queued: this.isQueued,
      delayed: this.destination !== undefined,
    };
  }

  submit(kernel: Kernel, wanted: WorkQueueModel): Submission {
    if (this.run === "cancelling") return false;
    if (this.isQueued) return "already-queued";
    // It stays with the queue that is running it, so that it never runs twice at once.
    const queue = this.run === "running" ? (this.queue as WorkQueueModel) : wanted;
    if (!queue.hasStarted(kernel))
      throw new KernelError("ENODEV", "This WorkQueue has not been started.");
    if (!queue.accepts(kernel)) return false;
    set<WorkModel, "queue">(this, "queue", queue);
    queue.add(kernel, this);
    return this.run === "running" ? "requeued" : "queued";
  }

  delay(kernel: Kernel, queue: WorkQueueModel, ticks: number): Submission {
    if (ticks === NO_WAIT) {
      const submission = this.submit(kernel, queue);
      // Unlike k_work_submit, k_work_schedule wakes the queue's thread without giving way to it.
      kernel.atReschedulePoint = false;
      return submission;
    }
    set<WorkModel, "destination">(this, "destination", queue);
    if (ticks !== FOREVER) this.arm(kernel, kernel.ticksFor(ticks));
    return "queued";
  }

  /** Returns the queue that it would have gone to. */
  endDelay(kernel: Kernel): WorkQueueModel | undefined {
    const { destination } = this;
    this.disarm(kernel);
    set<WorkModel, "destination">(this, "destination", undefined);
    return destination;
  }

  /** Ends its delay, if it has one, and submits it. A refusal has no caller to go to. */
  submitDelayed(kernel: Kernel): Submission {
    const queue = this.endDelay(kernel);
    if (!queue || (this.run === "none" && !this.isQueued && !queue.hasStarted(kernel)))
      return false;
    return this.submit(kernel, queue);
  }

  arrived(kernel: Kernel, handler: ThreadModel): Callout {
    kernel.current = handler;
    return Callout.to(new NoteDelayEnded(this, this.submitDelayed(kernel) === false));
  }

  cancel(kernel: Kernel): void {
    this.endDelay(kernel);
    this.queue?.remove(this);
    if (this.run === "running") set<WorkModel, "run">(this, "run", "cancelling");
  }

  begin(kernel: Kernel): [unknown, unknown] {
    set<WorkModel, "run">(this, "run", "running");
    kernel.config.note((name) => `runs ${name}`, this);
    return [this.body, this.handle];
  }

  end(kernel: Kernel): void {
    set<WorkModel, "run">(this, "run", "none");
    kernel.wakeAll(this, true);
    kernel.config.note((name) => `has run ${name}`, this);
  }
}

function workModel(work: unknown): WorkModel {
  const model = modelAs(work, WorkModel, "a Work");
  currentKernel().assertSupervisor("the methods of Work");
  return model;
}

/**
 * A function for a work queue's thread to run: the way for an interrupt handler to have something
 * done that blocks. It is in a queue at most once, and never runs twice at the same time.
 */
export class Work extends KernelObject {
  constructor(body: (work: Work) => void) {
    checkFunction(body);
    const model = new WorkModel(body);
    super(model);
    set(model, "handle", this);
  }

  /** Adds it to `queue`, or to the system's queue, unless it is waiting in a queue already. */
  submit(queue?: WorkQueue): Submission {
    const kernel = currentKernel();
    const submission = workModel(this).submit(kernel, queueModel(kernel, queue));
    if (submission === "queued" || submission === "requeued") kernel.atReschedulePoint = true;
    return submission;
  }

  /** Submits it after `delay` ticks. If it is delayed, queued or being cancelled, nothing changes. */
  schedule(delay: number, queue?: WorkQueue): Submission {
    const kernel = currentKernel();
    const model = workModel(this);
    checkTimeout(delay);
    const { delayed, queued, cancelling } = model.status;
    return delayed || queued || cancelling
      ? "already-queued"
      : model.delay(kernel, queueModel(kernel, queue), delay);
  }

  /** Submits it after `delay` ticks from now, in place of any earlier delay. */
  reschedule(delay: number, queue?: WorkQueue): Submission {
    const kernel = currentKernel();
    const model = workModel(this);
    checkTimeout(delay);
    model.endDelay(kernel);
    return model.delay(kernel, queueModel(kernel, queue), delay);
  }

  /** Takes it out of its queue, and ends its delay. A run that has begun goes on: see the result. */
  cancel(): WorkStatus {
    const model = workModel(this);
    model.cancel(currentKernel());
    return model.status;
  }

  /** Cancels it, and waits until it is not running. Returns `true` unless it was idle. */
  cancelAndWait(): boolean {
    const kernel = currentKernel();
    const model = workModel(this);
    kernel.assertNotInHandler("Work.cancelAndWait()");
    const wasBusy = Object.values(model.status).includes(true);
    model.cancel(kernel);
    return model.run === "none" ? wasBusy : kernel.block(model, FOREVER, true);
  }

  /** Cuts a delay short, and waits until its latest submission has run. Returns `true` if it waited. */
  flush(): boolean {
    const kernel = currentKernel();
    const model = workModel(this);
    kernel.assertNotInHandler("Work.flush()");
    model.submitDelayed(kernel);
    const { queue } = model;
    if (!queue || (model.run === "none" && !model.isQueued)) return false;
    const mark = new Flush(queue);
    queue.add(kernel, mark, queue.jobs.items.indexOf(model) + 1);
    return kernel.block(mark, FOREVER, true);
  }

  /** What it is busy with at this moment. */
  status(): WorkStatus {
    return workModel(this).status;
  }
}
