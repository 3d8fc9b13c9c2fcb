import { KernelObject, Model, modelAs, set } from "../model";

export class AtomicModel extends Model {
  constructor(readonly value: unknown) {
    super();
  }
}

function cell(atomic: unknown): AtomicModel {
  return modelAs(atomic, AtomicModel, "an Atomic");
}

function exchange(atomic: unknown, value: unknown): unknown {
  const model = cell(atomic);
  const old = model.value;
  set(model, "value", value);
  return old;
}

/** A variable whose every call is one indivisible step. Safe in an interrupt handler. */
export class Atomic<T = number> extends KernelObject {
  constructor(initial: T) {
    super(new AtomicModel(initial));
  }

  /** Returns the value. */
  get(): T {
    return cell(this).value as T;
  }

  /** Replaces the value. */
  set(value: T): void {
    exchange(this, value);
  }

  /** Replaces the value, and returns the old one. */
  swap(value: T): T {
    return exchange(this, value) as T;
  }

  /** Stores `next` only if the value is still `expected` (by identity), and says if it did. */
  compareAndSet(expected: T, next: T): boolean {
    const { value } = cell(this);
    if (value !== expected && !Object.is(value, expected)) return false;
    exchange(this, next);
    return true;
  }

  /** Adds `delta`, and returns the old value. */
  add(this: Atomic<number>, delta: number): number {
    const { value } = cell(this);
    if (typeof value !== "number" || typeof delta !== "number") {
      throw new TypeError("add() works only on numbers.");
    }
    return exchange(this, value + delta) as number;
  }
}
