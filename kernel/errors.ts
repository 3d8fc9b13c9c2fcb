export type ErrorCode = "EPERM" | "EINVAL" | "EDEADLK";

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

/** Stops the whole system. The program cannot catch it. */
export class Halt extends Error {
  constructor(
    readonly kind: "assertion" | "fatal",
    message: string,
  ) {
    super(message);
  }
}

/** A rule that Zephyr guards with an assertion, which panics. */
export function kernelAssert(condition: boolean, message: string): asserts condition {
  if (!condition) throw new Halt("fatal", `Kernel panic: ${message}`);
}
