/** The errors that Zephyr returns for misuse. Where it returns "busy" or "timed out", a call here returns `false`. */
export type ErrorCode = "EPERM" | "EINVAL" | "EDEADLK" | "ENODEV";

/** Misuse of a kernel object, such as unlocking a mutex that one does not own. */
export class KernelError extends Error {
  override readonly name: string = "KernelError";

  constructor(
    /** The name of the error number that Zephyr returns. */
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Why a fatal error happened, with Zephyr's numbers (`K_ERR_…`). */
export const FatalReason = Object.freeze({
  /** An uncaught exception. */
  CPU_EXCEPTION: 0,
  /** An interrupt on a line that has no handler. */
  SPURIOUS_IRQ: 1,
  /** A stack overflow, or a write past the end of a `stackBuffer`. */
  STACK_CHK_FAIL: 2,
  /** `oops()`; or, in a user thread, a panic, a failed assertion or a call that it may not make. */
  KERNEL_OOPS: 3,
  /** `panic()` or a failed assertion, outside a user thread. */
  KERNEL_PANIC: 4,
} as const);

const REASON_TEXTS = [
  "CPU exception",
  "Unhandled interrupt",
  "Stack overflow",
  "Kernel oops",
  "Kernel panic",
];

export function reasonText(reason: number): string {
  return REASON_TEXTS[reason] ?? "Unknown error";
}

/** Ends the run with a violation. The program cannot catch it. */
export class Halt extends Error {
  constructor(
    readonly kind: "assertion" | "fatal",
    message: string,
    readonly origin?: { row: number | undefined; log: string },
  ) {
    super(message);
  }
}

/** A fatal error on its way to `fatal.ts`. The program cannot catch it. */
export class Fault extends Error {
  constructor(
    readonly reason: number,
    readonly detail: string,
    /** Set for a failed assertion. The checker fills in the text of a program's own. */
    readonly assertion?: { expression?: string; message?: string },
  ) {
    super(`${reasonText(reason)}: ${detail}`);
  }
}

/** A fatal error that no handler is asked about. */
export class FinalFault extends Fault {}

/** A rule that Zephyr guards with an assertion, which panics. */
export function kernelAssert(
  condition: boolean,
  expression: string,
  message: string,
): asserts condition {
  if (!condition) throw new Fault(FatalReason.KERNEL_PANIC, message, { expression, message });
}

export function checkArgument(condition: boolean, message: string): asserts condition {
  if (!condition) throw new KernelError("EINVAL", message);
}

export function checkFunction(body: unknown): void {
  if (typeof body !== "function") {
    throw new TypeError("Pass a function to run, as in `() => work()`, and not its result.");
  }
}
