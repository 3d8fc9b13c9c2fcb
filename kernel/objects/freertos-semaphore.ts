import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Continuation, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { grantedToMaker } from "../user-mode";

/** The queue of length 1 on which FreeRTOS builds both its binary semaphore and its mutex. */
export class TokenModel extends Waitable {
  constructor(readonly available: boolean) {
    super();
  }

  get type(): string {
    return "FreeRtosBinarySemaphore";
  }

  override get reordersWaiters(): boolean {
    return false;
  }

  /** Takes it if that needs no wait. */
  tryTake(): boolean {
    const { available } = this;
    set<TokenModel, "available">(this, "available", false);
    return available;
  }

  /** `ticks` is how long it may wait, as the kernel counts. Without it, for ever. */
  wait(kernel: Kernel, ticks: number | undefined, retry: Retry = new Retry(this)): false {
    const thread = kernel.current;
    kernel.block(this, ticks ?? FOREVER, false, retry);
    if (thread.status === "blocked" && ticks !== undefined) kernel.startTimeout(thread, ticks);
    return false;
  }

  /** There is no hand-off: the waiter is only woken, and another thread can be quicker. */
  give(kernel: Kernel): boolean {
    if (this.available) return false;
    set<TokenModel, "available">(this, "available", true);
    const first: ThreadModel | undefined = this.waiters.items[0];
    const ticksLeft = first?.ticksLeft;
    kernel.wakeFirst(this, true);
    // Its time runs on while it waits for a CPU.
    if (ticksLeft !== undefined) kernel.startTimeout(first, ticksLeft);
    return true;
  }
}

/** What a waiter does when it runs again, whether it was woken or timed out. */
export class Retry extends Continuation {
  constructor(readonly token: TokenModel) {
    super();
  }

  run(thread: ThreadModel): boolean {
    const kernel = currentKernel();
    const { ticksLeft, result: wasWoken } = thread;
    set(thread, "ticksLeft", undefined);
    if (this.token.tryTake()) return true;
    // The adversary ends a wait when it likes, so under it a count of 0 decides nothing.
    const isOverdue = kernel.state.scheduler && ticksLeft !== undefined && ticksLeft <= 0;
    if (wasWoken && !isOverdue) return this.token.wait(kernel, ticksLeft);
    this.giveUp?.(kernel);
    return false;
  }

  protected giveUp?(kernel: Kernel): void;
}

export function take(model: TokenModel, timeout: number): boolean {
  const kernel = currentKernel();
  checkTimeout(timeout);
  if (timeout === NO_WAIT) return model.tryTake();
  kernelAssert(
    !kernel.current.details?.schedulerLocks || kernel.settings.assertLevel === 0,
    "!scheduler_suspended || ticks == 0",
    `${model.type}.take() without NO_WAIT was called while the scheduler was locked.`,
  );
  if (model.tryTake()) return true;
  return model.wait(kernel, timeout === FOREVER ? undefined : kernel.ticksFor(timeout));
}

/** FreeRTOS's binary semaphore, for signalling. It starts empty, and has no owner. */
export class FreeRtosBinarySemaphore extends KernelObject {
  constructor() {
    super(grantedToMaker(new TokenModel(false)));
  }

  /**
   * Waits until it has been given, and empties it. Returns `false` if `timeout` ticks pass first.
   * An interrupt handler, or a thread that has locked the scheduler, may call it only with `NO_WAIT`.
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
