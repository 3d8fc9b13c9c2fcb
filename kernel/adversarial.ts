import { canResume, hasFreeCpu, isPinned } from "./cpus";
import type { Kernel } from "./kernel";
import { set } from "./model";
import type { Move, Options, Policy } from "./policy";
import type { ThreadModel } from "./thread";

/** Any runnable thread may run next, and a timeout may expire at any moment of its wait. */
export const adversarial: Policy = { freeForAll: true, options, begin, keepsCpu: () => true };

function move(kind: Move["kind"], thread: ThreadModel, target?: ThreadModel): Move {
  return { kind, slot: thread.slot, target: target?.slot ?? -1 };
}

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
  if (found.runnable.length === 0) {
    for (const thread of kernel.state.settling.waiters.items) {
      found.runnable.push(thread.slot);
      if (free) found.moves.push(move("settle", thread));
    }
  }
  if (free && kernel.state.spuriousLeft > 0) {
    for (const thread of kernel.threads) {
      if (thread.waitingOn?.wakesSpuriously) found.moves.push(move("spurious", thread));
    }
  }
  return found;
}

function addArrivals(kernel: Kernel, handler: ThreadModel, free: boolean, moves: Move[]): void {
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
      set(thread, "status", "ready");
      set(thread, "arrivals", thread.arrivals - 1);
      if (target >= 0) set(kernel.threadAt(target), "interruptedBy", thread);
      return thread;
    case "timeout":
      if (kernel.tracksClock) passTime(kernel, thread.ticksLeft ?? 0);
      kernel.timeOut(thread);
      break;
    case "spurious":
      set(kernel.state, "spuriousLeft", kernel.state.spuriousLeft - 1);
      kernel.wake(thread, true);
      break;
    case "settle":
      kernel.wake(thread, undefined);
      break;
  }
  return canResume(kernel, thread) ? thread : undefined;
}

/** Other waits that are now overdue stay as they are, until the adversary ends them. */
export function passTime(kernel: Kernel, ticks: number): void {
  set(kernel.state, "now", kernel.state.now + ticks);
  for (const thread of kernel.threads) {
    if (thread.ticksLeft) set(thread, "ticksLeft", Math.max(0, thread.ticksLeft - ticks));
  }
}
