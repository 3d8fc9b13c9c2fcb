// Priority inheritance. Under the adversarial policy priorities only order wait queues, so there
// is none, and holding a mutex shows in nothing but the mutex.
import type { Kernel } from "./kernel";
import { set } from "./model";
import { detailsOf, type ThreadModel } from "./thread";

const LONGEST_CHAIN = 16;

export function ownPriority(thread: ThreadModel): number {
  return thread.details?.basePriority ?? thread.priority;
}

/** The thread goes to the back of its new level, in the ready queue or in a wait queue. */
export function runAt(
  kernel: Kernel,
  thread: ThreadModel,
  priority: number,
  own = ownPriority(thread),
): void {
  set(detailsOf(thread), "basePriority", priority === own ? undefined : own);
  if (priority === thread.priority) return;
  set(thread, "priority", priority);
  if (thread.status === "ready") kernel.state.scheduler?.requeue(thread);
  if (thread.waitingOn?.reordersWaiters) thread.waitingOn.enqueue(thread);
  kernel.atReschedulePoint = true;
}

/** The best of `own` and the priorities of all who wait for a mutex that `thread` holds. */
export function owedPriority(thread: ThreadModel, own = ownPriority(thread)): number {
  const waiters = thread.mutexes.items.flatMap((mutex) => mutex.waiters.items);
  return Math.min(own, ...waiters.map(({ priority }) => priority));
}

/** The owner of the mutex that `thread` waits for. */
export function heldUpBy({ waitingOn }: ThreadModel): ThreadModel | undefined {
  return waitingOn?.holders().find(({ mutexes }) => mutexes.items.includes(waitingOn));
}

/** An owner, the owner that it is waiting for, and so on. */
function chainFrom(owner: ThreadModel | undefined): ThreadModel[] {
  const chain: ThreadModel[] = [];
  for (; owner && chain.length < LONGEST_CHAIN; owner = heldUpBy(owner)) chain.push(owner);
  return chain;
}

/** A new waiter raises the owners that hold it up. It lowers nobody. */
export function lend(kernel: Kernel, { priority }: ThreadModel, owner: ThreadModel): void {
  const lent = Math.min(priority, owner.priority);
  for (const each of chainFrom(owner)) runAt(kernel, each, Math.min(each.priority, lent));
}

/** Works out an owner's priority afresh, and then that of each owner that it is waiting for. */
export function inherit(kernel: Kernel, owner: ThreadModel | undefined): void {
  if (!kernel.state.scheduler) return;
  for (const each of chainFrom(owner)) runAt(kernel, each, owedPriority(each));
}
