import { currentKernel } from "../current";
import { KernelError } from "../errors";
import { KernelObject, modelAs, set } from "../model";
import { Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { grantedToMaker } from "../user-mode";

class SemaphoreModel extends Waitable {
  constructor(
    readonly count: number,
    readonly limit: number,
  ) {
    super();
  }

  get type(): string {
    return "Semaphore";
  }
}

function semaphoreModel(semaphore: unknown): SemaphoreModel {
  return modelAs(semaphore, SemaphoreModel, "a Semaphore");
}

/** A count of permits. It has no owner: any thread, or an interrupt handler, may give one. */
export class Semaphore extends KernelObject {
  /** Starts with `initial` permits, and never holds more than `limit`. */
  constructor(initial: number, limit: number = Infinity) {
    const whole = Number.isInteger(initial) && (Number.isInteger(limit) || limit === Infinity);
    if (!whole || limit < 1 || initial < 0 || initial > limit) {
      throw new KernelError(
        "EINVAL",
        "A Semaphore needs a limit of at least 1, and a whole count from 0 to that limit.",
      );
    }
    super(grantedToMaker(new SemaphoreModel(initial, limit)));
  }

  /**
   * Waits for a permit, and takes it. Returns `false` if `timeout` ticks pass first.
   * An interrupt handler may call it only with `NO_WAIT`.
   */
  take(timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const model = semaphoreModel(this);
    checkTimeout(timeout);
    if (timeout !== NO_WAIT) kernel.assertNotInHandler("Semaphore.take() without NO_WAIT");
    if (model.count === 0) return timeout === NO_WAIT ? false : kernel.block(model, timeout, false);
    set(model, "count", model.count - 1);
    return true;
  }

  /** Hands a permit straight to the first waiter, or adds one. At the limit it is lost. */
  give(): void {
    const model = semaphoreModel(this);
    if (currentKernel().wakeFirst(model, true)) return;
    set(model, "count", Math.min(model.count + 1, model.limit));
  }

  /** Sets the count to 0. Every waiter's `take` returns `false`, even one with no timeout. */
  reset(): void {
    const model = semaphoreModel(this);
    set(model, "count", 0);
    currentKernel().wakeAll(model, false);
  }

  /** The permits that are free. Another thread may change that before you can use it. */
  count(): number {
    return semaphoreModel(this).count;
  }
}
