import { currentKernel } from "../current";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Continuation, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";

/** The queue of length 1 on which FreeRTOS builds both its binary semaphore and its mutex. */
export class TokenModel extends Waitable {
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

export function take(model: TokenModel, timeout: number): boolean {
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
