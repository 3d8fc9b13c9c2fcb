// FreeRTOS builds both of these on one queue of length 1, and so they share a file.
import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import { owedPriority, ownPriority, runAt } from "../inheritance";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Continuation, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";

class TokenModel extends Waitable {
  constructor(readonly available: boolean) {
    super();
  }

  get type(): string {
    return "FreeRtosBinarySemaphore";
  }

  /** `ticks` is how long it may wait, as the kernel counts. Without it, for ever. */
  take(kernel: Kernel, mayWait: boolean, ticks?: number): boolean {
    const thread = kernel.current;
    if (this.available) {
      set<TokenModel, "available">(this, "available", false);
      return true;
    }
    if (!mayWait) return false;
    kernel.block(this, ticks ?? FOREVER, false, new Retry(this));
    if (thread.status === "blocked" && ticks !== undefined) kernel.startTimeout(thread, ticks);
    return false;
  }

  /** There is no hand-off: the waiter is only woken, and another thread can be quicker. */
  give(kernel: Kernel): boolean {
    if (this.available) return false;
    set<TokenModel, "available">(this, "available", true);
    const first: ThreadModel | undefined = this.waiters.items[0];
    if (first) set(first, "continuation", new Retry(this, first.ticksLeft));
    kernel.wakeFirst(this, true);
    return true;
  }
}

class Retry extends Continuation {
  constructor(
    readonly token: TokenModel,
    readonly ticksLeft?: number,
  ) {
    super();
  }

  run(thread: ThreadModel): boolean {
    const kernel = currentKernel();
    return this.token.take(kernel, kernel.isChecked && thread.result === true, this.ticksLeft);
  }
}

class HeldTokenModel extends TokenModel {
  readonly holder: ThreadModel | undefined = undefined;

  override get type(): string {
    return "FreeRtosMutex";
  }

  override holders(): ThreadModel[] {
    return this.holder ? [this.holder] : [];
  }

  override take(kernel: Kernel, mayWait: boolean, ticks?: number): boolean {
    const { current } = kernel;
    if (super.take(kernel, mayWait, ticks)) {
      set<HeldTokenModel, "holder">(this, "holder", current);
      set(current, "mutexes", current.mutexes.with(this));
      return true;
    }
    const holder = this.holder as ThreadModel;
    if (!kernel.state.scheduler) return false;
    // Inheritance goes one hop. A timeout undoes it only if the holder has no other mutex.
    if (mayWait) runAt(kernel, holder, Math.min(holder.priority, current.priority));
    else if (holder.mutexes.items.length === 1) runAt(kernel, holder, owedPriority(holder));
    return false;
  }

  override give(kernel: Kernel): boolean {
    const { holder } = this;
    if (!holder) return false;
    kernelAssert(
      holder === kernel.current || kernel.settings.assertLevel === 0,
      "pxTCB == pxCurrentTCB",
      "a FreeRtosMutex was given by a thread that does not hold it.",
    );
    set<HeldTokenModel, "holder">(this, "holder", undefined);
    set(holder, "mutexes", holder.mutexes.without(this));
    if (kernel.state.scheduler && holder.mutexes.items.length === 0)
      runAt(kernel, holder, ownPriority(holder));
    return super.give(kernel);
  }
}

function take(model: TokenModel, timeout: number): boolean {
  const kernel = currentKernel();
  checkTimeout(timeout);
  return model.take(
    kernel,
    timeout !== NO_WAIT,
    timeout === FOREVER ? undefined : kernel.ticksFor(timeout),
  );
}

/** FreeRTOS's binary semaphore, for signalling. It starts empty, and has no owner. */
export class FreeRtosBinarySemaphore extends KernelObject {
  constructor() {
    super(new TokenModel(false));
  }

  /**
   * Waits until it has been given, and empties it. Returns `false` if `timeout` ticks pass first.
   * An interrupt handler may call it only with `NO_WAIT`.
   */
  take(timeout: number = FOREVER): boolean {
    if (timeout !== NO_WAIT)
      currentKernel().assertNotInHandler("FreeRtosBinarySemaphore.take() without NO_WAIT");
    return take(modelAs(this, TokenModel, "a FreeRtosBinarySemaphore"), timeout);
  }

  /** Fills it. Any thread or handler may. Returns `false` if it was full already. */
  give(): boolean {
    return modelAs(this, TokenModel, "a FreeRtosBinarySemaphore").give(currentKernel());
  }
}

/**
 * FreeRTOS's mutex, for exclusion. It starts free, and is not recursive: a holder that takes it
 * again waits for itself. An interrupt handler cannot use it.
 */
export class FreeRtosMutex extends KernelObject {
  constructor() {
    super(new HeldTokenModel(true));
  }

  /** Waits until it is free, and takes it. Returns `false` if `timeout` ticks pass first. */
  take(timeout: number = FOREVER): boolean {
    currentKernel().assertNotInHandler("FreeRtosMutex.take()");
    return take(modelAs(this, HeldTokenModel, "a FreeRtosMutex"), timeout);
  }

  /**
   * Frees it. Returns `false` if it was free already. Giving another thread's mutex is a fatal
   * error, and with assertions off it succeeds.
   */
  give(): boolean {
    const kernel = currentKernel();
    kernel.assertNotInHandler("FreeRtosMutex.give()");
    return modelAs(this, HeldTokenModel, "a FreeRtosMutex").give(kernel);
  }
}
