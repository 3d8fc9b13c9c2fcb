import { HOLDS_IRQ_LOCK, interruptKey, MASKED, unmask } from "../cpus";
import { currentKernel } from "../current";
import { kernelAssert } from "../errors";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { SpinModel } from "../state";
import { Continuation, type ThreadModel, type Waitable } from "../thread";

/** Records whether interrupts were on, so that the unlock can put them back as they were. */
export type IrqKey = number;

class Spin extends Continuation {
  constructor(readonly lock: SpinModel) {
    super();
  }

  override get keepsCpu(): boolean {
    return true;
  }

  override spinsOn(): Waitable | undefined {
    return this.lock.owner ? this.lock : undefined;
  }

  run(thread: ThreadModel): unknown {
    return spinFor(currentKernel(), this.lock, thread.result as IrqKey);
  }
}

function spinFor(kernel: Kernel, lock: SpinModel, key: IrqKey): IrqKey {
  const thread = kernel.current;
  set(thread, "masked", true);
  if (lock.owner) return kernel.suspend(key, new Spin(lock));
  set(lock, "owner", thread);
  if (lock !== kernel.state.irqLock) set(thread, "spinlocks", thread.spinlocks.with(lock));
  return key;
}

function release(lock: SpinModel): void {
  const { owner } = lock;
  if (owner) set(owner, "spinlocks", owner.spinlocks.without(lock));
  set(lock, "owner", undefined);
}

function checkKey(key: IrqKey, from: string): void {
  if (!Number.isInteger(key)) throw new TypeError(`Pass the key that ${from} returned.`);
}

/**
 * Turns interrupts off on this CPU, then spins until no other CPU holds the lock. Threads and
 * interrupt handlers may share it. It is not recursive, and its holder must not block.
 */
export class Spinlock extends KernelObject {
  constructor() {
    super(new SpinModel());
  }

  /** Takes the lock. Keep the key for `unlock`. */
  lock(): IrqKey {
    const kernel = currentKernel();
    const model = modelAs(this, SpinModel, "a Spinlock");
    const { validateSpinlocks } = kernel.settings;
    kernel.assertSupervisor("Spinlock.lock()");
    kernelAssert(
      model.owner !== kernel.current || !validateSpinlocks,
      "z_spin_lock_valid(l)",
      "a Spinlock was locked again by its holder. It is not recursive.",
    );
    // On one CPU, a spinlock that is not validated does nothing but turn interrupts off.
    if (!validateSpinlocks && kernel.state.cpus === 1) release(model);
    return spinFor(kernel, model, interruptKey(kernel, kernel.current));
  }

  /** Gives the lock up, and puts interrupts back as they were before `lock`. */
  unlock(key: IrqKey): void {
    const kernel = currentKernel();
    const thread = kernel.current;
    const model = modelAs(this, SpinModel, "a Spinlock");
    kernel.assertSupervisor("Spinlock.unlock()");
    kernelAssert(
      model.owner === thread || !kernel.settings.validateSpinlocks,
      "z_spin_unlock_valid(l)",
      "a Spinlock was unlocked by code that does not hold it.",
    );
    checkKey(key, "lock()");
    release(model);
    if (!(key & MASKED)) unmask(kernel, thread);
  }
}

/**
 * Turns interrupts off on this CPU. On several CPUs it also takes one global lock, which keeps out
 * only code that calls `irqLock` too. Calls nest. Keep the key for `irqUnlock`.
 */
export function irqLock(): IrqKey {
  const kernel = currentKernel();
  kernel.assertSupervisor("irqLock()");
  const key = interruptKey(kernel, kernel.current);
  return key & HOLDS_IRQ_LOCK ? key : spinFor(kernel, kernel.state.irqLock, key);
}

/** Undoes the `irqLock` that returned `key`. */
export function irqUnlock(key: IrqKey): void {
  const kernel = currentKernel();
  const lock = kernel.state.irqLock;
  kernel.assertSupervisor("irqUnlock()");
  checkKey(key, "irqLock()");
  if (!(key & HOLDS_IRQ_LOCK) && lock.owner === kernel.current) set(lock, "owner", undefined);
  if (!(key & MASKED)) unmask(kernel, kernel.current);
}
