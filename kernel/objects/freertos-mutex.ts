import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import { owedPriority, ownPriority, runAt } from "../inheritance";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import type { ThreadModel } from "../thread";
import { FOREVER } from "../time";
import { grantedToMaker } from "../user-mode";
import { Retry, take, TokenModel } from "./freertos-semaphore";

/** A timeout takes back what the waiter lent, but only if the holder has no other mutex. */
class RetryAsLender extends Retry {
  protected override giveUp(kernel: Kernel): void {
    const [holder] = this.token.holders();
    if (holder.mutexes.items.length === 1) runAt(kernel, holder, owedPriority(holder));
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

  override tryTake(): boolean {
    if (!super.tryTake()) return false;
    const thread = currentKernel().current;
    set<HeldTokenModel, "holder">(this, "holder", thread);
    set(thread, "mutexes", thread.mutexes.with(this));
    return true;
  }

  /** Inheritance goes one hop. */
  override wait(kernel: Kernel, ticks: number | undefined): false {
    const { priority } = kernel.current;
    const holder = this.holder as ThreadModel;
    if (!kernel.state.scheduler || priority >= ownPriority(holder))
      return super.wait(kernel, ticks);
    super.wait(kernel, ticks, new RetryAsLender(this));
    runAt(kernel, holder, Math.min(holder.priority, priority));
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

/**
 * FreeRTOS's mutex, for exclusion. It starts free, and is not recursive: a holder that takes it
 * again waits for itself. An interrupt handler cannot use it.
 */
export class FreeRtosMutex extends KernelObject {
  constructor() {
    super(grantedToMaker(new HeldTokenModel(true)));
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
