import { adversarial } from "./adversarial";
import { hasFreeCpu, liftMask, restoreMask } from "./cpus";
import { kernelAssert } from "./errors";
import { set } from "./model";
import type { Move, Policy } from "./policy";
import { KernelState, ThreadTable } from "./state";
import { type Continuation, ThreadModel, type ThreadSetup, type Waitable } from "./thread";
import { FOREVER } from "./time";

export interface KernelConfig {
  cpus: number;
  spuriousWakeups: number;
  /** The program reads the clock. If it does not, time is left out of the state. */
  tracksClock: boolean;
  /** Answers the program's `choose(n)`. */
  choose(count: number): number;
}

/** Threads, and how they block and wake. Each kernel object adds its own rules to this. */
export class Kernel {
  readonly state: KernelState;
  readonly table: ThreadTable = new ThreadTable();
  readonly policy: Policy = adversarial;
  /** The thread that the latest move let run. */
  current: ThreadModel;

  constructor(
    readonly config: KernelConfig,
    main: unknown,
  ) {
    this.state = new KernelState(config.cpus, config.spuriousWakeups);
    this.current = this.create({ body: main, name: "main", priority: 0 });
  }

  get threads(): readonly ThreadModel[] {
    return this.table.live.items;
  }

  get tracksClock(): boolean {
    return this.config.tracksClock;
  }

  threadAt(slot: number): ThreadModel {
    for (const thread of this.threads) if (thread.slot === slot) return thread;
    throw new Error(`No thread has slot ${slot}.`);
  }

  /** Whether any thread or interrupt is left that has to finish. */
  hasWorkLeft(): boolean {
    return this.threads.some((thread) => !thread.server);
  }

  begin(move: Move): ThreadModel | undefined {
    const thread = this.policy.begin(this, move);
    if (thread) this.current = thread;
    return thread;
  }

  create(setup: ThreadSetup): ThreadModel {
    let slot = 0;
    while (this.threads[slot]?.slot === slot) slot++;
    const thread = new ThreadModel(slot, setup);
    if (!thread.isHandler) set(thread, "awaitsCpu", !hasFreeCpu(this));
    set(this.table, "live", this.table.live.with(thread, slot));
    return thread;
  }

  /** Hands over the function that a thread starts with. */
  takeBody(thread: ThreadModel): unknown {
    const body = thread.body;
    if (thread.arrivals === 0) set(thread, "body", undefined);
    return body;
  }

  /** The thread's function has returned. It does not give back the locks that it holds. */
  finish(thread: ThreadModel): void {
    set(thread, "context", undefined);
    set(thread, "status", thread.arrivals > 0 ? "armed" : "finished");
    for (const other of this.threads) {
      if (other.interruptedBy === thread) set(other, "interruptedBy", undefined);
    }
    liftMask(this, thread);
    set(thread, "liftedKey", 0);
    if (thread.status === "armed") return;
    set(this.table, "live", this.table.live.without(thread));
    this.wakeAll(thread, true);
  }

  assertNotInHandler(call: string): void {
    kernelAssert(
      !this.current.isHandler,
      `${call} was called in an interrupt handler. A handler is not a thread, and cannot block.`,
    );
  }

  /**
   * Blocks the current thread. The call that it is in returns later, with the result that `wake`
   * gives, or with `onTimeout`; what `block` itself returns is ignored.
   */
  block<T>(on: Waitable | undefined, timeout: number, onTimeout: T, then?: Continuation): T {
    const thread = this.current;
    this.leaveCpu(onTimeout, then);
    set(thread, "status", "blocked");
    if (timeout !== FOREVER) set(thread, "ticksLeft", this.tracksClock ? Math.ceil(timeout) : 0);
    if (on) {
      const worse = on.waiters.items.findIndex((other) => other.priority > thread.priority);
      set(on, "waiters", on.waiters.with(thread, worse < 0 ? undefined : worse));
      set(thread, "waitingOn", on);
    }
    return onTimeout;
  }

  /** Lets other threads have the CPU. The current one stays ready, unless it then blocks. */
  leaveCpu<T>(result: T, then?: Continuation): T {
    const thread = this.current;
    kernelAssert(
      thread.spinlocks.items.length === 0,
      "a thread gave up its CPU while it held a Spinlock.",
    );
    if (thread.masked) liftMask(this, thread);
    return this.suspend(result, then);
  }

  /** Ends the current thread's step in the middle of a call, which `resume` completes. */
  suspend<T>(result: T, then?: Continuation): T {
    set(this.current, "inCall", true);
    set(this.current, "result", result);
    set(this.current, "continuation", then);
    return result;
  }

  /** Goes on with the call that the current thread is in. It may be suspended again. */
  resume(): unknown {
    const thread = this.current;
    if (thread.liftedKey) restoreMask(this, thread);
    const { continuation } = thread;
    set(thread, "inCall", false);
    set(thread, "continuation", undefined);
    const result = continuation ? continuation.run(thread) : thread.result;
    if (!thread.inCall) set(thread, "result", undefined);
    return result;
  }

  wake(thread: ThreadModel, result: unknown): void {
    const on = thread.waitingOn;
    if (on) set(on, "waiters", on.waiters.without(thread));
    set(thread, "waitingOn", undefined);
    set(thread, "ticksLeft", undefined);
    set(thread, "result", result);
    set(thread, "awaitsCpu", !hasFreeCpu(this));
    set(thread, "status", "ready");
  }

  timeOut(thread: ThreadModel): void {
    const on = thread.waitingOn;
    this.wake(thread, thread.result);
    on?.abandoned?.(thread);
  }

  wakeFirst(on: Waitable, result: unknown): ThreadModel | undefined {
    const first: ThreadModel | undefined = on.waiters.items[0];
    if (first) this.wake(first, result);
    return first;
  }

  wakeAll(on: Waitable, result: unknown): number {
    const waiters = on.waiters.items;
    for (const thread of waiters) this.wake(thread, result);
    return waiters.length;
  }
}
