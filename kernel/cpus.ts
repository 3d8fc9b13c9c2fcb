// CPUs are not numbered. A thread is tied to one only while nothing may take it away: in an
// interrupt handler, or with interrupts off. All the other threads share the CPUs that are left.
import type { Kernel } from "./kernel";
import { set } from "./model";
import type { ThreadModel } from "./thread";

/** The bits of an interrupt key. */
export const MASKED = 1;
export const HOLDS_IRQ_LOCK = 2;

export function isPinned(thread: ThreadModel): boolean {
  return thread.status === "ready" && (thread.masked || thread.isHandler);
}

export function hasFreeCpu(kernel: Kernel): boolean {
  let free = kernel.state.cpus;
  if (free === Infinity) return true;
  for (const thread of kernel.threads) if (isPinned(thread) && !thread.interruptedBy) free--;
  return free > 0;
}

/** A ready thread can do nothing while it spins for a lock. */
export function canResume(kernel: Kernel, thread: ThreadModel): boolean {
  if (thread.liftedKey & HOLDS_IRQ_LOCK && kernel.state.irqLock.owner) return false;
  return thread.continuation?.spinsOn() === undefined;
}

export function interruptKey(kernel: Kernel, thread: ThreadModel): number {
  return (
    (thread.masked ? MASKED : 0) | (kernel.state.irqLock.owner === thread ? HOLDS_IRQ_LOCK : 0)
  );
}

export function unmask(kernel: Kernel, thread: ThreadModel): void {
  set(thread, "masked", false);
  if (kernel.state.cpus === Infinity || kernel.state.scheduler || !hasFreeCpu(kernel)) return;
  for (const other of kernel.threads) if (!other.interruptedBy) set(other, "awaitsCpu", false);
}

/** The interrupt lock belongs to the thread: it is lifted while the thread is away. */
export function liftMask(kernel: Kernel, thread: ThreadModel): void {
  const key = interruptKey(kernel, thread);
  set(thread, "liftedKey", key);
  if (key & HOLDS_IRQ_LOCK) set(kernel.state.irqLock, "owner", undefined);
  unmask(kernel, thread);
}

export function restoreMask(kernel: Kernel, thread: ThreadModel): void {
  if (thread.liftedKey & MASKED) set(thread, "masked", true);
  if (thread.liftedKey & HOLDS_IRQ_LOCK) set(kernel.state.irqLock, "owner", thread);
  set(thread, "liftedKey", 0);
}
