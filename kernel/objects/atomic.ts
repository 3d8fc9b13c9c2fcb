import { checkArgument } from "../errors";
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

function update(atomic: unknown, operand: unknown, next: (value: number) => number): number {
  const { value } = cell(atomic);
  if (typeof value !== "number" || typeof operand !== "number") {
    throw new TypeError("An Atomic does arithmetic only on numbers.");
  }
  return exchange(atomic, next(value)) as number;
}

function maskOf(bit: number): number {
  checkArgument(Number.isInteger(bit) && bit >= 0 && bit < 32, "A bit's number is from 0 to 31.");
  return 1 << bit;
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
    return update(this, delta, (value) => value + delta);
  }

  /** Subtracts `delta`, and returns the old value. */
  subtract(this: Atomic<number>, delta: number): number {
    return update(this, delta, (value) => value - delta);
  }

  /** Turns `bits` on, and returns the old value. */
  or(this: Atomic<number>, bits: number): number {
    return update(this, bits, (value) => value | bits);
  }

  /** Turns all but `bits` off, and returns the old value. */
  and(this: Atomic<number>, bits: number): number {
    return update(this, bits, (value) => value & bits);
  }

  /** Flips `bits`, and returns the old value. */
  xor(this: Atomic<number>, bits: number): number {
    return update(this, bits, (value) => value ^ bits);
  }

  /** Stores `~(value & bits)`, and returns the old value. */
  nand(this: Atomic<number>, bits: number): number {
    return update(this, bits, (value) => ~(value & bits));
  }

  /** Says whether bit number `bit` (0 to 31) is on. */
  testBit(this: Atomic<number>, bit: number): boolean {
    const mask = maskOf(bit);
    return (update(this, mask, (value) => value) & mask) !== 0;
  }

  /** Turns bit number `bit` (0 to 31) on, and says whether it was on already. */
  testAndSetBit(this: Atomic<number>, bit: number): boolean {
    const mask = maskOf(bit);
    return (update(this, mask, (value) => value | mask) & mask) !== 0;
  }

  /** Turns bit number `bit` (0 to 31) off, and says whether it was on. */
  testAndClearBit(this: Atomic<number>, bit: number): boolean {
    const mask = maskOf(bit);
    return (update(this, mask, (value) => value & ~mask) & mask) !== 0;
  }
}
