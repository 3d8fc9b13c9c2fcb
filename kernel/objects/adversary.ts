import { currentKernel } from "../current";
import { Halt, KernelError } from "../errors";
import { declareCommutes } from "../traits";

const MOST_CHOICES = 10_000;

/** Lets the adversary pick one of `0` to `n - 1`. The checker tries them all. */
export function choose(n: number): number {
  if (!Number.isInteger(n) || n < 1 || n > MOST_CHOICES) {
    throw new KernelError("EINVAL", `choose(n) takes a whole number from 1 to ${MOST_CHOICES}.`);
  }
  return currentKernel().config.choose(n);
}

/** Fails the check if `condition` is false. The failure cannot be caught. */
export function assert(condition: boolean, message?: string): void {
  if (!condition) throw new Halt("assertion", message === undefined ? "" : String(message));
}

declareCommutes(choose, "chooses");
declareCommutes(assert, "local");
