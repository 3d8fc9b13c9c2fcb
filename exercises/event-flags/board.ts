import { interrupt, settle, spawn } from "racelab";
import { fail, label, note, pause } from "racelab/checks";

interface EventTask {
  onInterrupt(bits: number): void;
  serve(mask: number, handle: (bits: number) => void): void;
}

export type TaskClass = new () => EventTask;

export const ALL_FLAGS = 0xffff;
/** The flag that ends the serving thread. */
const QUIT = 0x4000;

export function binary(bits: number): string {
  return `0b${bits.toString(2)}`;
}

function flagsOf(bits: number): number[] {
  const flags: number[] = [];
  for (let rest = bits; rest !== 0; rest &= rest - 1) flags.push(rest & -rest);
  return flags;
}

/** Raises flags, and judges those that `handle` is given. */
export class Board {
  private readonly task: EventTask;
  /** The flags that have been raised since a call of `handle` last began with them. */
  private owed = 0;
  /** For each flag, how much more often it has been raised than handled. */
  private readonly credit: Record<number, number> = {};

  constructor(Task: TaskClass, name = "task") {
    this.task = label(new Task(), name);
  }

  /** A device interrupts once for each of `raises`, at any moments. A higher number is more urgent. */
  raise(raises: number[], device = 1): void {
    const left = [...raises];
    const handler = (): void => {
      const bits = left.shift() as number;
      this.owed |= bits;
      for (const flag of flagsOf(bits)) this.credit[flag] = (this.credit[flag] ?? 0) + 1;
      note(`raises ${binary(bits)}`);
      this.task.onInterrupt(bits);
    };
    interrupt(handler, { name: `device ${device}`, times: raises.length, priority: -device });
  }

  /** Returns the flags that were handled. */
  serve(mask: number, work?: () => void): number {
    let handled = 0;
    this.task.serve(mask, (bits) => {
      pause();
      if (handled !== 0) fail("assertion", "One serve() called handle() twice.");
      this.judge(bits, mask);
      handled = bits;
      work?.();
    });
    if (handled === 0) fail("assertion", "serve() returned without calling handle().");
    return handled;
  }

  /** Starts a thread that serves every flag, until `finish`. */
  startServing(name = "server"): void {
    const serveAll = (): void => {
      while ((this.serve(ALL_FLAGS) & QUIT) === 0);
    };
    spawn(serveAll, { name });
  }

  /** Waits until all is quiet, and sees that nothing is owed. */
  assertNoneLost(): void {
    settle();
    if (this.owed === 0) return;
    fail(
      "assertion",
      `An event is lost: the thread sleeps, and no call of handle() with ${binary(this.owed)} has begun since that was last raised.`,
    );
  }

  finish(): void {
    this.assertNoneLost();
    this.raise([QUIT]);
  }

  private judge(bits: number, mask: number): void {
    if (!Number.isInteger(bits) || bits === 0)
      fail("assertion", "handle() was called with no flag.");
    note(`handle(${binary(bits)}) begins`);
    if (bits & ~mask)
      fail("assertion", `handle() got ${binary(bits)}, but the mask was ${binary(mask)}.`);
    for (const flag of flagsOf(bits)) {
      if (!this.credit[flag]) {
        fail("assertion", `handle() got the flag ${binary(flag)} more often than it was raised.`);
      }
      this.credit[flag]--;
    }
    this.owed &= ~bits;
  }
}
