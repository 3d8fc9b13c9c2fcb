import { fail, note, pause } from "racelab/checks";

interface EventTask {
  onInterrupt(bits: number): void;
  serve(mask: number, handle: (bits: number) => void): void;
}

export function binary(bits: number): string {
  return `0b${bits.toString(2)}`;
}

/** Raises flags, and judges those that `handle` is given. */
export class Monitor {
  /** The flags that have been raised since a call of `handle` last began with them. */
  private owed = 0;
  /** Word n has the flags that `handle` may get more than n times yet. */
  private credit: number[] = [];
  /** By device: what its handler is raising now. */
  private readonly raising = [0, 0, 0];
  /** The mask of a `serve` that has yet to call `handle`. */
  private wanted = 0;
  /** The flags that were surely pending before that `serve` could look. */
  private due = 0;
  /** The thread has been seen asleep, and no interrupt has come since. */
  private isAsleep = false;
  /** What has woken it, if only one interrupt has come since. */
  private waking = 0;

  constructor(private readonly task: EventTask) {}

  raise(bits: number, device: number): void {
    this.owed |= bits;
    let carry = bits;
    for (let n = 0; carry !== 0; n++) {
      const word = this.credit[n] ?? 0;
      this.credit[n] = word | carry;
      carry &= word;
    }
    this.waking = this.isAsleep ? bits & this.wanted : 0;
    this.isAsleep = false;
    this.raising[device] = bits;
    note(`raises ${binary(bits)}`);
    this.task.onInterrupt(bits);
    this.raising[device] = 0;
    this.merge();
  }

  /** Raises the flags so many times. Nobody may be serving, so that the raises count as one. */
  repeat(bits: number, times: number): void {
    if (times > 0) this.raise(bits, 0);
    for (let count = 1; count < times; count++) this.task.onInterrupt(bits);
  }

  serve(mask: number, work?: () => void): void {
    let isHandled = false;
    this.wanted = mask;
    this.due = this.owed & mask & ~this.unfinished();
    this.task.serve(mask, (bits) => {
      pause();
      if (isHandled) fail("assertion", "One serve() called handle() twice.");
      isHandled = true;
      this.begin(bits);
      work?.();
    });
    if (!isHandled) fail("assertion", "serve() returned without calling handle().");
  }

  /** All is at rest, and the thread is in `serve`. */
  maySleep(): boolean {
    const lost = this.owed & this.wanted;
    if (lost !== 0) {
      fail(
        "assertion",
        `An event is lost: the thread sleeps, and no call of handle() with ${binary(lost)} has begun since that was last raised.`,
      );
    }
    // Whatever it could still be handed twice, it would have been handed by now.
    this.credit = this.credit.map((word) => word & ~this.wanted).filter((word) => word !== 0);
    this.isAsleep = this.wanted !== 0;
    return this.isAsleep;
  }

  private begin(bits: number): void {
    if (!Number.isInteger(bits) || bits === 0)
      fail("assertion", "handle() was called with no flag.");
    note(`handle(${binary(bits)}) begins`);
    const got = `handle() got ${binary(bits)}`;
    if ((bits & this.wanted) !== bits)
      fail("assertion", `${got}, but the mask was ${binary(this.wanted)}.`);
    const invented = bits & ~(this.credit[0] ?? 0);
    if (invented !== 0) fail("assertion", `${got}, but ${binary(invented)} was not pending.`);
    const missing = (this.due | this.waking) & ~bits & ~this.unfinished();
    if (missing !== 0) fail("assertion", `${got}, but ${binary(missing)} was pending too.`);
    this.credit = this.credit.map((word, n, all) => (word & ~bits) | ((all[n + 1] ?? 0) & bits));
    this.owed &= ~bits;
    this.wanted = this.due = this.waking = 0;
    this.merge();
  }

  /** Raises count as one, unless the thread may have taken the flag between them. */
  private merge(): void {
    const apart = this.wanted | this.unfinished();
    this.credit = this.credit
      .map((word, n) => (n === 0 ? word : word & apart))
      .filter((word) => word !== 0);
  }

  private unfinished(): number {
    return this.raising[0] | this.raising[1] | this.raising[2];
  }
}
