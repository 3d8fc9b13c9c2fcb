import { currentKernel } from "../current";
import { checkArgument, checkFunction, kernelAssert, KernelError } from "../errors";
import { heldUpBy, inherit, owedPriority, runAt } from "../inheritance";
import type { Kernel } from "../kernel";
import { KernelObject, List, modelAs, set } from "../model";
import { Stack } from "../stack";
import { detailsOf, ThreadModel, type ThreadSetup, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { declareCommutes } from "../traits";
import { assertMayStart, assertUsable, grantedToMaker } from "../user-mode";

const [BEST_PRIORITY, WORST_PRIORITY] = [-16, 14];

/** A thread, as `spawn` returns it. */
export interface Thread {
  /** Waits until the thread has finished. Returns `false` if `timeout` ticks pass first. */
  join(timeout?: number): boolean;
  /** Ends the thread where it stands. No `finally` runs, and its mutexes stay locked. */
  abort(): void;
  /** Ends the thread's `sleep` early. It does nothing to a thread that waits for an object. */
  wakeUp(): void;
  /** The priority that it runs at now, which may be inherited. A lower number is better. */
  priority(): number;
  /** Changes its own priority. If it is waiting for an object, it moves to its new place in the queue. */
  setPriority(priority: number): void;
}

/** How to set a thread up. */
export interface SpawnOptions {
  /** Its name in traces. */
  name?: string;
  /**
   * A lower number is better: -16 to -1 are cooperative, and 0 to 14 preemptive. Default 0, or the
   * priority of a user thread that starts it, if that is worse.
   */
  priority?: number;
  /** It may stay blocked, or run for ever, once the other threads have finished. */
  server?: boolean;
  /** Its stack, in bytes. Each call in progress takes 32, and a `stackBuffer` its size. */
  stackSize?: number;
  /** It runs in user mode: it cannot touch interrupts, and its panics are only oopses. */
  user?: boolean;
  /** The only kernel objects that a user thread may use. Default: all that its parent may. */
  grants?: object[];
}

function threadModel(thread: unknown): ThreadModel {
  return modelAs(thread, ThreadModel, "a Thread");
}

export class ThreadHandle extends KernelObject implements Thread {
  constructor(thread: ThreadModel) {
    super(thread);
  }

  join(timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const thread = threadModel(this);
    checkTimeout(timeout);
    if (thread.status === "finished") return true;
    if (timeout === NO_WAIT) return false;
    if (thread === kernel.current || thread.waitingOn === kernel.current) {
      throw new KernelError("EDEADLK", "join() of this thread itself, or of one that joins it.");
    }
    kernel.assertNotInHandler("join()");
    return kernel.block(thread, timeout, false);
  }

  abort(): void {
    const kernel = currentKernel();
    const thread = threadModel(this);
    kernelAssert(
      thread !== kernel.main || thread.status === "finished",
      "!z_is_thread_essential(thread)",
      "the main thread is essential, and was aborted.",
    );
    kernel.config.features.need("aborts");
    kernel.abort(thread);
  }

  wakeUp(): void {
    const thread = threadModel(this);
    assertUsable(currentKernel(), thread, "wakeUp()");
    const sleeps = thread.status === "blocked" && thread.inCall && !thread.waitingOn;
    if (sleeps) currentKernel().wake(thread, undefined);
  }

  priority(): number {
    const thread = threadModel(this);
    assertUsable(currentKernel(), thread, "priority()");
    return thread.priority;
  }

  setPriority(priority: number): void {
    const kernel = currentKernel();
    const thread = threadModel(this);
    kernel.assertNotInHandler("setPriority()");
    assertUsable(kernel, thread, "setPriority()");
    checkPriority(priority);
    assertValidPriority(kernel, priority);
    if (priority < thread.priority) kernel.assertSupervisor("setPriority() to raise a priority");
    runAt(
      kernel,
      thread,
      kernel.state.scheduler ? owedPriority(thread, priority) : priority,
      priority,
    );
    inherit(kernel, heldUpBy(thread));
  }
}

/** The same handle every time. */
export function handleOf(thread: ThreadModel): Thread {
  const details = detailsOf(thread);
  if (!details.handle) set(details, "handle", new ThreadHandle(thread));
  return details.handle as Thread;
}

export function checkPriority(priority: number): void {
  checkArgument(Number.isInteger(priority), "A priority is a whole number.");
}

function assertValidPriority({ state }: Kernel, priority: number): void {
  kernelAssert(
    !state.scheduler || (priority >= BEST_PRIORITY && priority <= WORST_PRIORITY),
    "Z_VALID_PRIO(prio)",
    "a thread's priority is from -16 to 14.",
  );
}

export function checkedSetup(body: unknown, { name, priority = 0 }: SpawnOptions): ThreadSetup {
  checkPriority(priority);
  return { body, priority, name: name === undefined ? undefined : String(name) };
}

export function createThread(
  kernel: Kernel,
  body: unknown,
  options: SpawnOptions,
  dormant = false,
): ThreadModel {
  const { stackSize, grants, server, user } = options;
  const parent = kernel.current.details;
  const { priority = parent?.user ? Math.max(0, kernel.current.priority) : 0 } = options;
  const setup = checkedSetup(body, { name: options.name, priority });
  const isUser = user === true || parent?.user === true;
  checkArgument(
    stackSize === undefined || (Number.isInteger(stackSize) && stackSize > 0),
    "`stackSize` is a whole number of bytes, at least 1.",
  );
  checkArgument(grants === undefined || isUser, "Only a user thread needs `grants`.");
  const granted =
    grants &&
    Array.from(grants, (it): Waitable =>
      modelAs(it, Waitable, "a kernel object that threads wait for"),
    );
  kernelAssert(
    !kernel.current.isHandler,
    "!k_is_in_isr()",
    "an interrupt handler cannot start a thread.",
  );
  assertValidPriority(kernel, setup.priority);
  assertMayStart(kernel, { priority, user, grants: granted });
  const thread = kernel.create({ ...setup, server: server === true, dormant });
  if (stackSize !== undefined) set(detailsOf(thread), "stack", new Stack(stackSize));
  if (isUser) {
    set(detailsOf(thread), "user", true);
    set(detailsOf(thread), "grants", granted ? new List(granted) : parent?.grants);
  }
  return grantedToMaker(thread);
}

/** Starts a thread that runs `body`. */
export function spawn(body: () => void, options: SpawnOptions = {}): Thread {
  const kernel = currentKernel();
  checkFunction(body);
  const thread = createThread(kernel, body, options);
  return kernel.config.features.has("handles") ? handleOf(thread) : new ThreadHandle(thread);
}

/** The thread that calls it. An interrupt handler is not a thread, and cannot. */
export function currentThread(): Thread {
  const kernel = currentKernel();
  kernelAssert(
    !kernel.current.isHandler,
    "!k_is_in_isr()",
    "an interrupt handler is not a thread.",
  );
  kernel.config.features.need("handles");
  return handleOf(kernel.current);
}

declareCommutes(spawn, "releases");
declareCommutes(currentThread, "local");
declareCommutes(ThreadHandle.prototype.join, (thread, _model, [timeout = FOREVER]) =>
  timeout === FOREVER && !thread.masked ? "ordered" : "observes",
);
// In a user thread these can tell whether the thread has finished.
for (const call of [ThreadHandle.prototype.priority, ThreadHandle.prototype.wakeUp]) {
  declareCommutes(call, ({ details }) => (details?.user ? "observes" : "ordered"));
}
declareCommutes(ThreadHandle.prototype.abort, "observes");
declareCommutes(ThreadHandle.prototype.setPriority, "observes");
