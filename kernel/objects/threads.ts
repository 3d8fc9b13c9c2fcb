import { passTime } from "../adversarial";
import { currentKernel } from "../current";
import { KernelError } from "../errors";
import { KernelObject, modelAs } from "../model";
import { ThreadModel, type ThreadSetup } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { declareCommutes } from "../traits";

export interface Thread {
  /** Waits until the thread has finished. Returns `false` if `timeout` ticks pass first. */
  join(timeout?: number): boolean;
}

export interface SpawnOptions {
  /** Its name in traces. */
  name?: string;
  /** A lower number is better. Default 0. */
  priority?: number;
  /** It may stay blocked, or run for ever, once the other threads have finished. */
  server?: boolean;
}

export class ThreadHandle extends KernelObject implements Thread {
  constructor(thread: ThreadModel) {
    super(thread);
  }

  join(timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const thread = modelAs(this, ThreadModel, "a Thread");
    checkTimeout(timeout);
    if (timeout !== NO_WAIT) kernel.assertNotInHandler("join()");
    if (thread.status === "finished") return true;
    if (timeout === NO_WAIT) return false;
    if (thread === kernel.current || thread.waitingOn === kernel.current) {
      throw new KernelError("EDEADLK", "join() of this thread itself, or of one that joins it.");
    }
    return kernel.block(thread, timeout, false);
  }
}

export function checkedSetup(body: unknown, { name, priority = 0 }: SpawnOptions): ThreadSetup {
  if (typeof body !== "function") {
    throw new TypeError("Pass a function to run, as in `() => work()`, and not its result.");
  }
  if (!Number.isInteger(priority)) throw new KernelError("EINVAL", "A priority is a whole number.");
  return { body, priority, name: name === undefined ? undefined : String(name) };
}

/** Starts a thread that runs `body`. */
export function spawn(body: () => void, options: SpawnOptions = {}): Thread {
  const setup = { ...checkedSetup(body, options), server: options.server === true };
  return new ThreadHandle(currentKernel().create(setup));
}

/** Blocks for `ticks` ticks. That promises nothing about what other threads do meanwhile. */
export function sleep(ticks: number): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("sleep()");
  checkTimeout(ticks);
  return ticks === 0 ? kernel.leaveCpu(undefined) : kernel.block(undefined, ticks, undefined);
}

/** Offers the CPU to other threads. This one may well go straight on. */
export function yieldNow(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("yieldNow()");
  return kernel.leaveCpu(undefined);
}

/** Waits until every other thread has finished or is blocked, and every interrupt has arrived. */
export function settle(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("settle()");
  return kernel.block(kernel.state.settling, FOREVER, undefined);
}

/** The ticks since boot. Time passes when a wait times out, and by one tick for each reading. */
export function uptime(): number {
  const kernel = currentKernel();
  const { now } = kernel.state;
  passTime(kernel, 1);
  return now;
}

declareCommutes(spawn, "releases");
declareCommutes(ThreadHandle.prototype.join, (thread, _model, [timeout = FOREVER]) =>
  timeout === FOREVER && !thread.masked ? "ordered" : "observes",
);
