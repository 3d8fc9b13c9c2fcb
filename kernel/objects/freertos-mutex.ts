import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import { owedPriority, ownPriority, runAt } from "../inheritance";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import type { ThreadModel } from "../thread";
import { FOREVER } from "../time";
import { take, TokenModel } from "./freertos-semaphore";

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
