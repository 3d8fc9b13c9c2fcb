// What Zephyr's system calls check when a user thread makes a thread or an object, or uses a thread.
import { currentKernel } from "./current";
import { FatalReason, Fault } from "./errors";
import type { Kernel } from "./kernel";
import { set } from "./model";
import type { ThreadModel, Waitable } from "./thread";

/** Whoever makes an object may use it, as after `k_object_alloc`. */
export function grantedToMaker<W extends Waitable>(object: W): W {
  const { details } = currentKernel().current;
  if (details?.grants) set(details, "grants", details.grants.with(object));
  return object;
}

/** A user thread cannot give its child what it does not have itself. */
export function assertMayStart(
  kernel: Kernel,
  child: { priority: number; user?: boolean; grants?: Waitable[] },
): void {
  if (child.user === false) kernel.assertSupervisor("spawn() to start a supervisor thread");
  if (child.priority < kernel.current.priority)
    kernel.assertSupervisor("spawn() with a better priority than its own");
  for (const object of child.grants ?? []) kernel.assertGranted(object);
}

/** A finished thread is no valid object for a system call, but for `join` and `abort`. */
export function assertUsable({ current }: Kernel, thread: ThreadModel, call: string): void {
  if (!current.details?.user || thread.status !== "finished") return;
  throw new Fault(
    FatalReason.KERNEL_OOPS,
    `a user thread called ${call} on a thread that has finished.`,
  );
}
