import { currentKernel } from "../current";
import { KernelError } from "../errors";
import { inherit, lend } from "../inheritance";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Continuation, KeepResult, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { type Commutes, declareCommutes } from "../traits";
import { grantedToMaker } from "../user-mode";

/** A waiter that timed out takes its priority back from the owner only when it runs again. */
class Withdraw extends Continuation {
  constructor(readonly mutex: MutexModel) {
    super();
  }

  run(thread: ThreadModel): unknown {
    if (this.mutex.owner !== thread) inherit(currentKernel(), this.mutex.owner);
    return thread.result;
  }
}

export class MutexModel extends Waitable {
  readonly owner: ThreadModel | undefined = undefined;
  readonly depth: number = 0;

  get type(): string {
    return "Mutex";
  }

  override holders(): ThreadModel[] {
    return this.owner ? [this.owner] : [];
  }

  /** Takes it if that needs no wait. */
  tryLock(thread: ThreadModel): boolean {
    if (this.owner && this.owner !== thread) return false;
    if (!this.owner) set(thread, "mutexes", thread.mutexes.with(this));
    set(this, "owner", thread);
    set(this, "depth", this.depth + 1);
    return true;
  }

  /** Blocks the current thread, which lends its priority to the owner. */
  wait<T>(kernel: Kernel, timeout: number, onTimeout: T, then?: Continuation): T {
    if (!kernel.state.scheduler) return kernel.block(this, timeout, onTimeout, then);
    kernel.block(this, timeout, onTimeout, timeout === FOREVER ? then : new Withdraw(this));
    lend(kernel, kernel.current, this.owner as ThreadModel);
    return onTimeout;
  }

  /** The last unlock hands it straight to the first waiter. */
  unlock(kernel: Kernel, thread: ThreadModel): void {
    set(this, "depth", this.depth - 1);
    if (this.depth > 0) return;
    set(thread, "mutexes", thread.mutexes.without(this));
    set(this, "owner", undefined);
    inherit(kernel, thread);
    const next: ThreadModel | undefined = this.waiters.items[0];
    if (!next) return;
    this.tryLock(next);
    // A waiter that came from a condition already holds the result of that wait.
    kernel.wake(next, next.continuation instanceof KeepResult ? next.result : true);
  }

  lockCommutes(thread: ThreadModel, timeout: unknown = FOREVER): Commutes {
    // Blocking with interrupts off turns them on, which others can see.
    if (timeout !== FOREVER || thread.masked || thread.liftedKey) return "observes";
    return "acquires";
  }
}

export function mutexModel(mutex: unknown): MutexModel {
  return modelAs(mutex, MutexModel, "a Mutex");
}

/**
 * A lock with an owner. The owner may lock it again, and must unlock it as often.
 * Under priority scheduling the owner inherits the priority of the best thread that it holds up.
 * An interrupt handler cannot use it.
 */
export class Mutex extends KernelObject {
  constructor() {
    super(grantedToMaker(new MutexModel()));
  }

  /** Waits until the mutex is free, and takes it. Returns `false` if `timeout` ticks pass first. */
  lock(timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const model = mutexModel(this);
    kernel.assertNotInHandler("Mutex.lock()");
    checkTimeout(timeout);
    if (model.tryLock(kernel.current)) return true;
    return timeout === NO_WAIT ? false : model.wait(kernel, timeout, false);
  }

  /** Gives the mutex up. Throws a `KernelError` unless this thread owns it. */
  unlock(): void {
    const kernel = currentKernel();
    const model = mutexModel(this);
    kernel.assertNotInHandler("Mutex.unlock()");
    if (!model.owner) throw new KernelError("EINVAL", "unlock() of a mutex that is not locked.");
    if (model.owner !== kernel.current) {
      throw new KernelError("EPERM", "unlock() of a mutex that another thread owns.");
    }
    model.unlock(kernel, kernel.current);
  }
}

declareCommutes(Mutex.prototype.lock, (thread, model, [timeout]) =>
  model instanceof MutexModel ? model.lockCommutes(thread, timeout) : "ordered",
);
declareCommutes(Mutex.prototype.unlock, (thread, model) =>
  model instanceof MutexModel && model.owner === thread ? "releases" : "observes",
);
