import { currentKernel } from "../current";
import { checkArgument, checkFunction, FatalReason, Fault, FinalFault } from "../errors";
import { FatalPolicy } from "../fatal";
import { set } from "../model";
import type { Thread } from "./threads";

/** What a fatal error handler is told. */
export interface FatalError {
  /** One of `FatalReason`, or the number given to `raiseFatalError`. */
  readonly reason: number;
  /** What went wrong, in words. */
  readonly message: string;
  /** The thread that failed, or `undefined` if an interrupt handler did. */
  readonly thread: Thread | undefined;
  /** The main thread failed, which the system cannot do without. */
  readonly essential: boolean;
}

function checkReason(reason: number): void {
  checkArgument(Number.isInteger(reason) && reason >= 0, "A reason is a whole number from 0.");
}

/** Raises a fatal error that concerns only this thread (reason 3). It cannot be caught. */
export function oops(message: string = "oops() was called."): never {
  throw new Fault(FatalReason.KERNEL_OOPS, String(message));
}

/** Raises a fatal error that the system cannot survive (reason 4). In a user thread it is an oops. */
export function panic(message: string = "panic() was called."): never {
  throw new Fault(FatalReason.KERNEL_PANIC, String(message));
}

/**
 * Raises a fatal error with any reason, such as a number of your own. In a user thread, every
 * reason but a stack overflow becomes an oops.
 */
export function raiseFatalError(
  reason: number,
  message: string = "raiseFatalError() was called.",
): never {
  checkReason(reason);
  const isAllowed = !currentKernel().current.details?.user || reason === FatalReason.STACK_CHK_FAIL;
  throw new Fault(isAllowed ? reason : FatalReason.KERNEL_OOPS, String(message));
}

/**
 * Replaces the default handler, which halts on every fatal error. `handler` runs on the thread that
 * failed, with interrupts off, and cannot block. If it returns, that thread is aborted and the rest
 * go on; after a panic, or an error in `main` or in an interrupt handler, the system halts even so.
 */
export function setFatalErrorHandler(handler: (error: FatalError) => void): void {
  const kernel = currentKernel();
  checkFunction(handler);
  kernel.assertSupervisor("setFatalErrorHandler()");
  kernel.config.features.need("handles");
  set(kernel.singleton(FatalPolicy), "handler", handler);
}

/** Stops the whole system. A fatal error handler calls it, with the error's reason, to give up. */
export function haltSystem(reason: number): never {
  checkReason(reason);
  currentKernel().assertSupervisor("haltSystem()");
  throw new FinalFault(reason, "haltSystem() was called.");
}

/**
 * For tests of a fatal-error policy: from now on a halt is no violation. It stops every thread,
 * and then `inspect` runs, and may `assert`.
 */
export function expectHalt(inspect?: (reason: number) => void): void {
  if (inspect !== undefined) checkFunction(inspect);
  const kernel = currentKernel();
  kernel.assertSupervisor("expectHalt()");
  const policy = kernel.singleton(FatalPolicy);
  kernel.config.features.need("aborts");
  set(policy, "expectsHalt", true);
  set(policy, "afterHalt", inspect);
}
