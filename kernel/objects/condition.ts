import { currentKernel } from "../current";
import { KernelObject, modelAs } from "../model";
import { Continuation, KeepResult, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { type Commutes, declareCommutes } from "../traits";
import { grantedToMaker } from "../user-mode";
import { type Mutex, type MutexModel, mutexModel } from "./mutex";

class Relock extends Continuation {
  /** Keeps the result of the wait while the thread queues for the mutex. */
  readonly keepResult: Continuation = new KeepResult();

  constructor(readonly mutex: MutexModel) {
    super();
  }

  override commutes(thread: ThreadModel): Commutes {
    return this.mutex.lockCommutes(thread);
  }

  run(thread: ThreadModel): unknown {
    if (this.mutex.tryLock(thread)) return thread.result;
    return this.mutex.wait(currentKernel(), FOREVER, thread.result, this.keepResult);
  }
}

class ConditionModel extends Waitable {
  constructor(readonly relock: Relock) {
    super();
  }

  get type(): string {
    return "Condition";
  }

  override get wakesSpuriously(): boolean {
    return true;
  }

  override get hasGuardedCalls(): boolean {
    return true;
  }
}

function conditionModel(condition: unknown): ConditionModel {
  return modelAs(condition, ConditionModel, "a Condition");
}

/** A queue of threads that wait for a change in the data that `mutex` guards. */
export class Condition extends KernelObject {
  constructor(mutex: Mutex) {
    super(grantedToMaker(new ConditionModel(new Relock(mutexModel(mutex)))));
  }

  /**
   * Unlocks the mutex and sleeps, in one step, and locks it again before it returns. Others may
   * lock it first, so test the data again. Returns `false` if `timeout` ticks passed.
   */
  wait(timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const model = conditionModel(this);
    const { mutex } = model.relock;
    kernel.assertGranted(mutex);
    kernel.assertNotInHandler("Condition.wait()");
    checkTimeout(timeout);
    if (timeout === NO_WAIT) return false;
    // As in Zephyr, it drops one level of a recursive lock, and a mutex that it does not own stays.
    if (mutex.owner === kernel.current) mutex.unlock(kernel, kernel.current);
    return kernel.block(model, timeout, false, model.relock);
  }

  /** Wakes the first waiter. If nobody waits, the signal is not remembered. */
  signal(): void {
    currentKernel().wakeFirst(conditionModel(this), true);
  }

  /** Wakes every waiter, and returns how many there were. */
  broadcast(): number {
    return currentKernel().wakeAll(conditionModel(this), true);
  }
}

// A waiter needs the mutex to go on, so a signal by its holder may as well come later in the
// critical section. A waiter that anyone else wakes may run at once.
for (const wakes of [Condition.prototype.signal, Condition.prototype.broadcast]) {
  declareCommutes(wakes, (thread, model) =>
    model instanceof ConditionModel && model.relock.mutex.owner === thread ? "guarded" : "ordered",
  );
}
