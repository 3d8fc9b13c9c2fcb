import { canResume, hasFreeCpu, isPinned } from "./cpus";
import { inClockInterrupt, startHandler } from "./handlers";
import type { Kernel } from "./kernel";
import { lulled } from "./lull";
import { set } from "./model";
import { addSpuriousWakeups, type Move, move, type Options, type Policy } from "./policy";
import type { ThreadModel } from "./thread";

/** Any runnable thread may run next, and a timeout may expire at any moment of its wait. */
export const adversarial: Policy = { freeForAll: true, options, begin };

function options(kernel: Kernel): Options {
  const found: Options = { moves: [], runnable: [], stalled: [] };
  const free = hasFreeCpu(kernel);
  for (const thread of kernel.threads) {
    if (thread.status === "ready") {
      if (!canResume(kernel, thread)) continue;
      found.runnable.push(thread.slot);
      if (!thread.interruptedBy && (free || isPinned(thread)))
        found.moves.push(move("run", thread));
      else if (!thread.awaitsCpu) found.stalled.push(move("run", thread));
    } else if (thread.status === "armed") {
      found.runnable.push(thread.slot);
      addArrivals(kernel, thread, free, found.moves);
    } else if (thread.ticksLeft !== undefined) {
      found.runnable.push(thread.slot);
      if (free) found.moves.push(move("timeout", thread));
    }
  }
  const { settling } = kernel.state;
  for (const thread of found.runnable.length === 0 ? settling.waiters.items : lulled(kernel)) {
    found.runnable.push(thread.slot);
    if (free) found.moves.push(move("settle", thread));
  }
  if (free) addSpuriousWakeups(kernel, found.moves);
  return found;
}

/**
 * Whether a thread that has begun a critical section, or queued for one, is sure to get through it.
 * It is not if better threads can overtake it, a handler can sit on it, or every CPU is taken.
 */
export function isEvenHanded(kernel: Kernel): boolean {
  let priority: number | undefined;
  for (const thread of kernel.threads) {
    if (
      thread.isHandler
        ? thread.status === "ready"
        : thread.priority !== (priority ??= thread.priority)
    )
      return false;
  }
  return hasFreeCpu(kernel);
}

function addArrivals(kernel: Kernel, handler: ThreadModel, free: boolean, moves: Move[]): void {
  if (handler.ticksLeft !== undefined && inClockInterrupt(kernel)) return;
  for (const target of kernel.threads) {
    if (target.status !== "ready" || target.masked || target.interruptedBy) continue;
    // On one CPU a handler stops every thread, so it does not matter which it lands on.
    const lands = target.isHandler
      ? handler.priority < target.priority
      : free && kernel.state.cpus > 1;
    if (lands) moves.push(move("interrupt", handler, target));
  }
  if (free) moves.push(move("interrupt", handler));
}

function begin(kernel: Kernel, { kind, slot, target }: Move): ThreadModel | undefined {
  const thread = kernel.threadAt(slot);
  switch (kind) {
    case "run":
      return thread;
    case "interrupt":
      if (kernel.tracksClock && thread.ticksLeft) passTime(kernel, thread.ticksLeft);
      startHandler(kernel, thread, target < 0 ? undefined : kernel.threadAt(target));
      return thread;
    case "timeout":
      if (kernel.tracksClock) passTime(kernel, thread.ticksLeft ?? 0);
      kernel.timeOut(thread);
      break;
    case "spurious":
      kernel.wakeSpuriously(thread);
      break;
    case "settle":
      kernel.wake(thread, undefined);
      break;
  }
  return canResume(kernel, thread) ? thread : undefined;
}

/** Other waits that are now overdue stay as they are, until the adversary ends them. */
export function passTime(kernel: Kernel, ticks: number): void {
  // Priority scheduling keeps its own time.
  if (kernel.state.scheduler) return;
  kernel.elapsed += ticks;
  set(kernel.state, "now", kernel.state.now + ticks);
  for (const thread of kernel.threads) {
    if (thread.ticksLeft) set(thread, "ticksLeft", Math.max(0, thread.ticksLeft - ticks));
  }
}
