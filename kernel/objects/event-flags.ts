import { currentKernel } from "../current";
import { checkArgument } from "../errors";
import { KernelObject, modelAs, set } from "../model";
import { KeepResult, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { grantedToMaker } from "../user-mode";

const ALL_BITS = 0xffff_ffff;

/** What a wait for event flags does besides waiting. */
export interface EventWaitOptions {
  /** Clears the bits that the wait returns, in the same step, so that no later post is lost. */
  consume?: boolean;
  /** Clears every bit before the wait begins, so that earlier posts are lost. */
  reset?: boolean;
}

class Wanted extends KeepResult {
  constructor(
    readonly mask: number,
    readonly all: boolean,
    readonly consumes: boolean,
  ) {
    super();
  }

  /** The bits that end the wait, or 0. */
  match(word: number): number {
    const present = (word & this.mask) >>> 0;
    return this.all && present !== this.mask ? 0 : present;
  }
}

class EventFlagsModel extends Waitable {
  readonly word: number = 0;

  get type(): string {
    return "EventFlags";
  }
}

function flagsModel(flags: unknown): EventFlagsModel {
  return modelAs(flags, EventFlagsModel, "an EventFlags");
}

function wordOf(bits: number): number {
  const fits = Number.isInteger(bits) && bits >= -(2 ** 31) && bits <= ALL_BITS;
  checkArgument(fits, "Event flags are the bits of a 32-bit whole number.");
  return bits >>> 0;
}

/** Every waiter sees the new word before any of them consumes from it. */
function replace(flags: unknown, bits: number, mask: number): number {
  const model = flagsModel(flags);
  const old = model.word;
  const word = (old & ~wordOf(mask)) | (wordOf(bits) & mask);
  let consumed = 0;
  for (const thread of model.waiters.items) {
    const wanted = thread.continuation as Wanted;
    const match = wanted.match(word);
    if (match === 0) continue;
    if (wanted.consumes) consumed |= match;
    currentKernel().wake(thread, match);
  }
  set(model, "word", (word & ~consumed) >>> 0);
  return (old & mask) >>> 0;
}

function wait(
  flags: unknown,
  mask: number,
  all: boolean,
  timeout: number,
  options: EventWaitOptions,
): number {
  const kernel = currentKernel();
  const model = flagsModel(flags);
  const wanted = new Wanted(wordOf(mask), all, options.consume === true);
  checkTimeout(timeout);
  if (timeout !== NO_WAIT) kernel.assertNotInHandler("A wait for EventFlags without NO_WAIT");
  if (wanted.mask === 0) return 0;
  if (options.reset === true) set(model, "word", 0);
  const match = wanted.match(model.word);
  if (match === 0 && timeout !== NO_WAIT) return kernel.block(model, timeout, 0, wanted);
  if (wanted.consumes) set(model, "word", (model.word & ~match) >>> 0);
  return match;
}

/**
 * 32 flags that threads can wait for, all off at first. A flag does not count: two posts are one.
 * An interrupt handler may make every call, but can wait only with `NO_WAIT`.
 */
export class EventFlags extends KernelObject {
  constructor() {
    super(grantedToMaker(new EventFlagsModel()));
  }

  /** Turns `bits` on, and wakes every waiter that is now satisfied. Returns those that were on. */
  post(bits: number): number {
    return replace(this, bits, bits);
  }

  /** Turns `bits` off. Returns those of them that were on. */
  clear(bits: number): number {
    return replace(this, 0, bits);
  }

  /** Replaces the flags in `mask` (by default all) with `bits`. Returns what those flags were. */
  set(bits: number, mask: number = ALL_BITS): number {
    return replace(this, bits, mask);
  }

  /** Returns the flags in `mask` (by default all) that are on. */
  test(mask: number = ALL_BITS): number {
    return (flagsModel(this).word & wordOf(mask)) >>> 0;
  }

  /**
   * Waits until some flag in `mask` is on, and returns those that are; 0 if `timeout` ticks pass
   * first. They stay on, unless you pass `{ consume: true }`.
   */
  waitAny(mask: number, timeout: number = FOREVER, options: EventWaitOptions = {}): number {
    return wait(this, mask, false, timeout, options);
  }

  /** Like `waitAny`, but waits until every flag in `mask` is on at once. */
  waitAll(mask: number, timeout: number = FOREVER, options: EventWaitOptions = {}): number {
    return wait(this, mask, true, timeout, options);
  }
}
