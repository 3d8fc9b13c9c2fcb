import type { Kernel } from "./kernel";
import { KeepResult, type ThreadModel } from "./thread";

/** Marks a wait in `settling` that does not wait for timeouts. Only generated clients make one. */
export class Lull extends KeepResult {}

/** Nothing but a timeout can make a thread other than `beside` run. */
export function isLull(kernel: Kernel, beside?: ThreadModel): boolean {
  return kernel.threads.every(
    (thread) =>
      thread === beside ||
      thread.status === "blocked" ||
      (thread.status === "armed" && thread.ticksLeft !== undefined),
  );
}

/** The threads whose wait for a lull can end now. */
export function lulled(kernel: Kernel): readonly ThreadModel[] {
  const { items } = kernel.state.settling.waiters;
  const waits = ({ continuation }: ThreadModel): boolean => continuation instanceof Lull;
  return items.some(waits) && isLull(kernel) ? items.filter(waits) : [];
}
