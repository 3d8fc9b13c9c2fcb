import { currentKernel } from "../current";
import { checkFunction } from "../errors";
import { Alarm } from "../handlers";
import type { Kernel } from "../kernel";
import { KernelObject, modelAs, set } from "../model";
import { Callout, Continuation, type ThreadModel } from "../thread";
import { checkTimeout, FOREVER } from "../time";

class TimerModel extends Alarm {
  readonly handle: object | undefined = undefined;
  /** 0 for a timer that expires once. */
  readonly period: number = 0;
  readonly expiries: number = 0;

  constructor(
    readonly onExpiry: unknown,
    readonly onStop: unknown,
  ) {
    super();
  }

  get type(): string {
    return "Timer";
  }

  arrived(kernel: Kernel, { ticksLeft = 0 }: ThreadModel): Callout {
    // An expiry that was served late does not move the next one.
    if (this.period > 0) this.arm(kernel, this.period + Math.min(ticksLeft, 0));
    else this.disarm(kernel);
    // A count that nobody reads would keep a periodic timer from coming back to the same state.
    const isRead = kernel.config.features.has("expiries");
    if (isRead) set<TimerModel, "expiries">(this, "expiries", this.expiries + 1);
    return new Callout(this.onExpiry, [this.handle], isRead ? new WakeOne(this) : undefined);
  }

  takeExpiries(): number {
    currentKernel().config.features.need("expiries");
    const { expiries } = this;
    set<TimerModel, "expiries">(this, "expiries", 0);
    return expiries;
  }
}

class WakeOne extends Continuation {
  constructor(readonly timer: TimerModel) {
    super();
  }

  run(): void {
    currentKernel().wakeFirst(this.timer, undefined);
  }
}

class TakeExpiries extends Continuation {
  constructor(readonly timer: TimerModel) {
    super();
  }

  run(): number {
    return this.timer.takeExpiries();
  }
}

function timerModel(timer: unknown): TimerModel {
  return modelAs(timer, TimerModel, "a Timer");
}

/** Calls a function after a delay, once or again and again, in the clock's interrupt handler. */
export class Timer extends KernelObject {
  /**
   * `onExpiry` runs in an interrupt handler, so it cannot block; it may stop or restart the timer.
   * `onStop` runs in whoever stops the timer while it is running.
   */
  constructor(onExpiry?: (timer: Timer) => void, onStop?: (timer: Timer) => void) {
    for (const callback of [onExpiry, onStop]) if (callback !== undefined) checkFunction(callback);
    currentKernel().assertSupervisor("new Timer()");
    const model = new TimerModel(onExpiry, onStop);
    super(model);
    set(model, "handle", this);
  }

  /**
   * Makes it expire after `duration` ticks (at least 1), and then every `period` ticks if that is
   * given. It replaces an earlier start without calling `onStop`. `start(FOREVER)` does nothing.
   */
  start(duration: number, period: number = 0): void {
    const model = timerModel(this);
    checkTimeout(duration);
    checkTimeout(period);
    if (duration === FOREVER) return;
    set(model, "period", period === FOREVER ? 0 : Math.ceil(period));
    set(model, "expiries", 0);
    model.arm(currentKernel(), Math.max(1, Math.ceil(duration)));
  }

  /** If it is running: stops it, calls `onStop`, and wakes one waiter. A callback that has begun runs on. */
  stop(): void {
    const kernel = currentKernel();
    const model = timerModel(this);
    if (!model.disarm(kernel)) return;
    if (model.onStop)
      return kernel.callOut(new Callout(model.onStop, [model.handle], new WakeOne(model)));
    kernel.wakeFirst(model, undefined);
  }

  /** Says whether it is going to expire. */
  isRunning(): boolean {
    return timerModel(this).ticksLeft !== undefined;
  }

  /** The ticks until it next expires, or 0 if it is not running. */
  remaining(): number {
    const { state, config } = currentKernel();
    // A priority scheduler counts timeouts down in any case.
    if (!state.scheduler) config.features.need("clock");
    return Math.max(0, timerModel(this).ticksLeft ?? 0);
  }

  /** Returns how often it has expired since it was started or last asked, and sets that count to 0. */
  takeExpiries(): number {
    return timerModel(this).takeExpiries();
  }

  /** Like `takeExpiries`, but if the count is 0 it first waits until the timer expires or stops. */
  waitForExpiry(): number {
    const kernel = currentKernel();
    const model = timerModel(this);
    kernel.assertNotInHandler("Timer.waitForExpiry()");
    kernel.config.features.need("expiries");
    if (model.expiries > 0 || model.ticksLeft === undefined) return model.takeExpiries();
    return kernel.block(model, FOREVER, 0, new TakeExpiries(model));
  }
}
