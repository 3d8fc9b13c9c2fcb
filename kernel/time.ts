import { KernelError } from "./errors";

/** A timeout that never expires. It is the default. */
export const FOREVER: number = Infinity;

/** A timeout of no ticks: the call returns `false` at once where it would have blocked. */
export const NO_WAIT: number = 0;

export function checkTimeout(timeout: number): void {
  if (typeof timeout !== "number" || !(timeout >= 0)) {
    throw new KernelError("EINVAL", "A timeout is a number of ticks, NO_WAIT or FOREVER.");
  }
}
