import { currentKernel } from "../current";
import { checkArgument } from "../errors";
import { set } from "../model";
import { Stack } from "../stack";
import { detailsOf } from "../thread";
import { declareCommutes } from "../traits";

const LARGEST_BUFFER = 65_536;

/**
 * A local array, as C's `char buffer[size]`: zeros that take `size` bytes of stack until the calling
 * function returns. A write past its end overwrites the canary, which is checked at that return.
 */
export function stackBuffer(size: number): number[] {
  const kernel = currentKernel();
  checkArgument(
    Number.isInteger(size) && size >= 0 && size <= LARGEST_BUFFER,
    `A stackBuffer has a whole size from 0 to ${LARGEST_BUFFER}.`,
  );
  const bytes = new Array<number>(size).fill(0);
  if (!kernel.isChecked) return bytes;
  const details = detailsOf(kernel.current);
  if (!details.stack) set(details, "stack", new Stack(Infinity));
  details.stack?.allocate(kernel, bytes);
  return bytes;
}

/** The bytes of this thread's stack that are free now. `Infinity` if it has no `stackSize`. */
export function stackSpace(): number {
  const { current, config } = currentKernel();
  const stack = current.details?.stack;
  return stack ? stack.size - stack.used(config.callDepth()) : Infinity;
}

declareCommutes(stackBuffer, "local");
declareCommutes(stackSpace, "local");
