import { currentKernel } from "../current";
import { KernelError } from "../errors";
import { declareCommutes } from "../traits";
import { checkedSetup } from "./threads";

export interface InterruptOptions {
  /** Its name in traces. */
  name?: string;
  /** How often it arrives. Default 1. */
  times?: number;
  /** A lower number is more urgent, and can interrupt a handler with a higher one. Default 0. */
  priority?: number;
}

/** Has the adversary raise an interrupt, at any moment when interrupts are on. */
export function interrupt(handler: () => void, options: InterruptOptions = {}): void {
  const { times = 1 } = options;
  if (!Number.isInteger(times) || times < 1) {
    throw new KernelError("EINVAL", "`times` is a whole number, at least 1.");
  }
  currentKernel().create({ ...checkedSetup(handler, options), arrivals: times });
}

declareCommutes(interrupt, "releases");
