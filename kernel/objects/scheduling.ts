import { passTime } from "../adversarial";
import { currentKernel } from "../current";
import { checkArgument, kernelAssert } from "../errors";
import { set } from "../model";
import { Computing } from "../priority";
import { detailsOf } from "../thread";
import { checkTimeout, FOREVER } from "../time";

/**
 * Blocks for `ticks` ticks; under priority scheduling for one more, as in Zephyr. That promises
 * nothing about what other threads do meanwhile. `sleep(0)` yields.
 */
export function sleep(ticks: number): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("sleep()");
  checkTimeout(ticks);
  return ticks === 0 ? kernel.leaveCpu(undefined) : kernel.block(undefined, ticks, undefined);
}

/** Offers the CPU to other threads: under priority scheduling, only to those that are as good. */
export function yieldNow(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("yieldNow()");
  return kernel.leaveCpu(undefined);
}

/** Stands for work that needs the CPU for `ticks` ticks. The thread can be preempted meanwhile. */
export function busyWait(ticks: number): void {
  const kernel = currentKernel();
  checkArgument(Number.isInteger(ticks) && ticks >= 0, "busyWait() takes a whole number of ticks.");
  if (kernel.state.scheduler) return kernel.suspend(undefined, new Computing(ticks));
  if (kernel.tracksClock) passTime(kernel, ticks);
}

/**
 * Waits until every other thread has finished or is blocked with no timeout, every interrupt has
 * arrived, and no timer is running.
 */
export function settle(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("settle()");
  return kernel.block(kernel.state.settling, FOREVER, undefined);
}

/**
 * The ticks since boot. Under priority scheduling, time passes while threads wait or `busyWait`.
 * Otherwise it passes when a wait times out, and by one tick for each reading.
 */
export function uptime(): number {
  const kernel = currentKernel();
  kernel.config.features.need("clock");
  const { now } = kernel.state;
  passTime(kernel, 1);
  return now;
}

/**
 * Under priority scheduling, stops other threads from preempting this one until `unlockScheduler`.
 * Calls nest. Interrupts still arrive, other CPUs still run, and the thread may still block.
 */
export function lockScheduler(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("lockScheduler()");
  kernel.assertSupervisor("lockScheduler()");
  const details = detailsOf(kernel.current);
  set(details, "schedulerLocks", details.schedulerLocks + 1);
}

/** Undoes one `lockScheduler`. After the last, a better thread that is ready runs at once. */
export function unlockScheduler(): void {
  const kernel = currentKernel();
  kernel.assertNotInHandler("unlockScheduler()");
  kernel.assertSupervisor("unlockScheduler()");
  const details = detailsOf(kernel.current);
  kernelAssert(
    details.schedulerLocks > 0,
    "_current->base.sched_locked != 0",
    "unlockScheduler() was called more often than lockScheduler().",
  );
  set(details, "schedulerLocks", details.schedulerLocks - 1);
  kernel.atReschedulePoint = true;
}
