import { fail, label } from "racelab/checks";

interface BoundedBuffer {
  put(item: unknown): void;
  take(): unknown;
}

export type BufferClass = new (capacity: number) => BoundedBuffer;

/** A set of numbers up to 30, as bits: schedules that reach the same set then reach the same state. */
type Items = number;

function list(items: Items): number[] {
  const found: number[] = [];
  for (let rest = items; rest !== 0; rest &= rest - 1) found.push(31 - Math.clz32(rest & -rest));
  return found;
}

/**
 * Calls a buffer with distinct numbers, and judges it from outside. A call may take effect at any
 * moment between its start and its return, so only calls that do not overlap have an order.
 */
export class Ledger {
  private readonly buffer: BoundedBuffer;
  /** For each item not yet returned by take(), what was stored when its put() began. */
  private readonly ahead: Record<number, Items> = {};
  /** The items whose put() has returned, and that no take() has returned yet. */
  private stored: Items = 0;
  private takesInProgress = 0;

  constructor(
    Buffer: BufferClass,
    private readonly capacity: number,
    name = "buffer",
  ) {
    this.buffer = label(new Buffer(capacity), name);
  }

  put(item: number): void {
    this.ahead[item] = this.stored;
    this.buffer.put(item);
    if (item in this.ahead) this.stored |= 1 << item;
    const held = list(this.stored).length - this.takesInProgress;
    if (held > this.capacity)
      fail(
        "assertion",
        `put(${item}) returns with ${held} items in a buffer of capacity ${this.capacity}.`,
      );
  }

  take(): void {
    this.takesInProgress++;
    const item = this.buffer.take();
    this.takesInProgress--;
    if (typeof item !== "number" || !(item in this.ahead))
      fail(
        "assertion",
        `take() returns ${item}, which nobody put in, or which has been taken already.`,
      );
    // Each take() that is still in progress may have one of the older items in its hands.
    const older = list(this.ahead[item] & this.stored);
    if (older.length > this.takesInProgress)
      fail(
        "assertion",
        `take() returns ${item}, but ${older[0]} went in before it and is still there.`,
      );
    delete this.ahead[item];
    this.stored &= ~(1 << item);
  }

  /** For when a producer has more to put, and has gone to sleep. */
  expectFull(): void {
    const held = list(this.stored).length;
    if (held < this.capacity)
      fail(
        "deadlock",
        `put() sleeps although the buffer holds only ${held} of ${this.capacity} items.`,
      );
  }
}
