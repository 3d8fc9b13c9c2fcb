import type { Features } from "./features";
import { adversarial } from "./adversarial";
import { hasFreeCpu, liftMask, restoreMask } from "./cpus";
import { FatalReason, Fault, kernelAssert } from "./errors";
import { deliverRaised, leaveHandler } from "./handlers";
import { List, type Model, set } from "./model";
import type { Move, Policy } from "./policy";
import { byPriority } from "./priority";
import { DEFAULT_SETTINGS, KernelState, type Settings, ThreadTable } from "./state";
import {
  type Callout,
  type Continuation,
  ThreadModel,
  type ThreadSetup,
  type Waitable,
} from "./thread";
import { FOREVER } from "./time";

export interface KernelConfig {
  cpus: number;
  spuriousWakeups: number;
  features: Features;
  /** Answers the program's `choose(n)`. */
  choose(count: number): number;
  /** How many of the program's functions the current thread is in. */
  callDepth(): number;
  /** The present call reads all of one of the program's objects, which can race. */
  read(object: object): void;
  /** Puts a line into the trace. `text` is handed the program's name for `about`. */
  note(text: (name: string) => string, about?: Model): void;
}

/** Threads, and how they block and wake. Each kernel object adds its own rules to this. */
export class Kernel {
  readonly state: KernelState;
  readonly table: ThreadTable = new ThreadTable();
  readonly main: ThreadModel;
  /** The thread that the latest move let run. */
  current: ThreadModel;
  /** The ticks since boot, for traces and logs. It is not state, and is right only in a replay. */
  elapsed = 0;
  /** Within one step: something has happened after which Zephyr looks for a better thread. */
  atReschedulePoint = false;
  /** Within one step: the slots whose thread, run of a handler or run of a work item has ended. */
  ended: List<number> = List.empty;

  constructor(
    readonly config: KernelConfig,
    main: unknown,
  ) {
    this.state = new KernelState(config.cpus, config.spuriousWakeups);
    this.current = this.main = this.create({ body: main, name: "main", priority: 0 });
  }

  get policy(): Policy {
    return this.state.scheduler ? byPriority : adversarial;
  }

  get settings(): Settings {
    return this.state.settings ?? DEFAULT_SETTINGS;
  }

  /** False in a notebook cell that runs outside the checker. */
  get isChecked(): boolean {
    return true;
  }

  find<M extends Model>(type: new () => M): M | undefined {
    return this.state.singletons.items.find((model) => model instanceof type) as M | undefined;
  }

  singleton<M extends Model>(type: new () => M): M {
    if (!this.find(type)) set(this.state, "singletons", this.state.singletons.with(new type()));
    return this.find(type) as M;
  }

  get threads(): readonly ThreadModel[] {
    return this.table.live.items;
  }

  get tracksClock(): boolean {
    return this.config.features.has("clock");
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
    this.atReschedulePoint = false;
    this.ended = List.empty;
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
    if (thread.status === "ready") this.state.scheduler?.enqueue(this, thread);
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
    thread.details?.stack?.checkSentinel();
    this.end(thread, thread.arrivals > 0 ? "armed" : "finished");
    if (thread.isHandler) leaveHandler(this, thread);
    else deliverRaised(this, undefined);
    this.state.scheduler?.reschedule(this);
  }

  /** Ends a thread or handler wherever it stands. */
  abort(thread: ThreadModel): void {
    if (thread.status === "finished") return;
    this.stopWaiting(thread);
    this.cancelCall(thread);
    set(thread, "body", undefined);
    set(thread, "interruptedBy", undefined);
    set(
      this.state,
      "raised",
      this.state.raised.where((other) => other !== thread),
    );
    this.end(thread, "finished");
  }

  cancelCall(thread: ThreadModel): void {
    set(thread, "inCall", false);
    set(thread, "result", undefined);
    set(thread, "continuation", undefined);
  }

  endRun({ slot }: ThreadModel): void {
    this.ended = this.ended.with(slot);
  }

  private end(thread: ThreadModel, status: "armed" | "finished"): void {
    this.endRun(thread);
    set(thread, "context", undefined);
    set(thread, "status", status);
    liftMask(this, thread);
    set(thread, "liftedKey", 0);
    if (status === "armed") return;
    set(this.table, "live", this.table.live.without(thread));
    this.wakeAll(thread, true);
  }

  /** Ends every kernel call. A raised interrupt or a better thread may take the CPU here. */
  leaveCall(result: unknown): void {
    const { current: thread, state } = this;
    if (!state.scheduler && state.raised.items.length === 0) return;
    const goesOn = thread.status === "ready" && !thread.inCall;
    // The checker tries a stalled thread's next step for races, as if it had a CPU.
    if (goesOn && this.hasLostCpu(thread)) return;
    deliverRaised(this, goesOn || thread.continuation?.keepsCpu ? thread : undefined);
    state.scheduler?.reschedule(this);
    if (goesOn) thread.details?.stack?.raiseIfFound();
    if (!goesOn || !this.hasLostCpu(thread)) return;
    // It stops at a point that the program itself chose, so its next step races with nothing.
    set(thread, "awaitsCpu", true);
    this.suspend(result);
  }

  private hasLostCpu(thread: ThreadModel): boolean {
    return Boolean(thread.interruptedBy || this.state.scheduler?.isOffCpu(thread));
  }

  /** Makes the present call run one of the program's functions, and return what that returns. */
  callOut<T>(callout: Callout): T {
    return callout as T;
  }

  assertNotInHandler(call: string): void {
    if (!this.current.isHandler) return;
    kernelAssert(
      false,
      "!k_is_in_isr()",
      `${call} was called in an interrupt handler. A handler is not a thread, and cannot block.`,
    );
  }

  assertSupervisor(call: string): void {
    if (this.current.details?.user) {
      throw new Fault(FatalReason.KERNEL_OOPS, `a user thread may not call ${call}.`);
    }
  }

  assertGranted(object: Waitable): void {
    const grants = this.current.details?.grants;
    if (!grants || object === this.current || grants.items.includes(object)) return;
    throw new Fault(
      FatalReason.KERNEL_OOPS,
      `a user thread used a ${object.type} that it was not granted.`,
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
    if (timeout !== FOREVER) this.startTimeout(thread, this.ticksFor(timeout));
    on?.enqueue(thread);
    set(thread, "waitingOn", on);
    return onTimeout;
  }

  /** How long a wait of `timeout` lasts. Zephyr adds a tick, since the present one is partly over. */
  ticksFor(timeout: number): number {
    if (this.state.scheduler) return Math.ceil(timeout) + 1;
    return this.tracksClock ? Math.ceil(timeout) : 0;
  }

  startTimeout(thread: ThreadModel, ticks: number): void {
    set(thread, "ticksLeft", ticks);
    this.state.scheduler?.watch(thread);
  }

  /** Lets other threads have the CPU. The current one stays ready, unless it then blocks. */
  leaveCpu<T>(result: T, then?: Continuation): T {
    const thread = this.current;
    thread.details?.stack?.checkSentinel();
    kernelAssert(
      thread.spinlocks.items.length === 0 || !this.settings.validateSpinlocks,
      "arch_irq_unlocked(key)",
      "a thread gave up its CPU while it held a Spinlock.",
    );
    kernelAssert(
      !thread.details?.fault,
      "!in_fatal_error",
      "the fatal error handler cannot block.",
    );
    kernelAssert(
      this.state.phase !== "pre-kernel",
      "!k_is_pre_kernel()",
      "an initialiser blocked before the kernel had started. Give it the level POST_KERNEL.",
    );
    if (thread.masked) liftMask(this, thread);
    this.state.scheduler?.giveWay(this, thread);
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

  private stopWaiting(thread: ThreadModel): void {
    const on = thread.waitingOn;
    if (on) set(on, "waiters", on.waiters.without(thread));
    set(thread, "waitingOn", undefined);
    set(thread, "ticksLeft", undefined);
  }

  wake(thread: ThreadModel, result: unknown): void {
    this.stopWaiting(thread);
    set(thread, "result", result);
    set(thread, "awaitsCpu", !hasFreeCpu(this));
    set(thread, "status", "ready");
    this.state.scheduler?.enqueue(this, thread);
  }

  timeOut(thread: ThreadModel): void {
    this.wake(thread, thread.result);
  }

  wakeSpuriously(thread: ThreadModel): void {
    set(this.state, "spuriousLeft", this.state.spuriousLeft - 1);
    this.wake(thread, true);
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
