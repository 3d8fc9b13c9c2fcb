// These stand for C's macros. `checker/compile/macros.ts` leaves out the arguments that C would.
import { currentKernel } from "../current";
import { FatalReason, Fault } from "../errors";
import { declareCommutes } from "../traits";

/**
 * Zephyr's `__ASSERT`: a kernel panic if `condition` is false. At assertion level 0 the whole call
 * is left out, and `condition` is not evaluated, so it must do nothing that the program needs.
 */
export function debugAssert(condition: boolean, message?: string): void {
  if (condition || currentKernel().settings.assertLevel === 0) return;
  const text = message === undefined ? undefined : String(message);
  throw new Fault(FatalReason.KERNEL_PANIC, text ?? "an assertion is false.", { message: text });
}

/**
 * Zephyr's `__ASSERT_EVAL`. At assertion level 0 only `whenOff` is evaluated. Otherwise `whenOn` is,
 * and then `condition` is asserted: `debugAssertEval(send(), (ok = send()), ok)`.
 */
export function debugAssertEval(
  whenOff: unknown,
  whenOn: unknown,
  condition: boolean,
  message?: string,
): void {
  debugAssert(condition, message);
}

/**
 * Zephyr's `BUILD_ASSERT`: if `condition` is false the program does not compile, wherever the call
 * stands and at every assertion level. `condition` must be made of constants.
 */
export function buildAssert(condition: boolean, message?: string): void {
  if (!condition)
    throw new Error(`Build assertion failed${message === undefined ? "." : `: ${message}`}`);
}

for (const call of [debugAssert, debugAssertEval, buildAssert]) declareCommutes(call, "local");
