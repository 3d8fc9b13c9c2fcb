// How interrupt handlers start and end, under either policy.
import type { Kernel } from "./kernel";
import { set } from "./model";
import { type Callout, detailsOf, type ThreadModel, Waitable } from "./thread";

/** Something that interrupts. It has a handler only while one is to come, or is running. */
export abstract class Source extends Waitable {
  readonly handler: ThreadModel | undefined = undefined;

  /** Its handler runs in the clock's interrupt, so never beside another that does. */
  get usesClock(): boolean {
    return false;
  }

  /** Its interrupt has arrived. Returns what the handler runs. */
  abstract arrived(kernel: Kernel, handler: ThreadModel): Callout;

  /** Makes the handler arrive this many more times. */
  protected expect(kernel: Kernel, arrivals: number, priority = 0, name?: string): void {
    if (!this.handler && arrivals > 0) {
      const made = kernel.create({ body: undefined, name, priority, arrivals, server: true });
      set(detailsOf(made), "serves", this);
      set<Source, "handler">(this, "handler", made);
    }
    const { handler } = this;
    if (!handler) return;
    set(handler, "arrivals", arrivals);
    if (handler.status !== "armed") return;
    set(handler, "priority", priority);
    if (arrivals > 0) return;
    kernel.abort(handler);
    set<Source, "handler">(this, "handler", undefined);
  }
}

/** A source that interrupts when its time has come. */
export abstract class Alarm extends Source {
  override get usesClock(): boolean {
    return true;
  }

  /** Undefined unless it is armed. */
  get ticksLeft(): number | undefined {
    return this.handler?.ticksLeft;
  }

  arm(kernel: Kernel, ticks: number): void {
    this.expect(kernel, 1);
    kernel.startTimeout(this.handler as ThreadModel, ticks);
  }

  /** Says whether it was armed. */
  disarm(kernel: Kernel): boolean {
    const wasArmed = this.ticksLeft !== undefined;
    if (this.handler) set(this.handler, "ticksLeft", undefined);
    this.expect(kernel, 0);
    return wasArmed;
  }
}

function sourceOf({ details }: ThreadModel): Source | undefined {
  return details?.serves instanceof Source ? details.serves : undefined;
}

export function inClockInterrupt({ threads }: Kernel): boolean {
  return threads.some((thread) => thread.status === "ready" && sourceOf(thread)?.usesClock);
}

/** `target` is what it interrupts. Without one it takes a free CPU. */
export function startHandler(kernel: Kernel, handler: ThreadModel, target?: ThreadModel): void {
  set(handler, "status", "ready");
  set(handler, "arrivals", handler.arrivals - 1);
  if (target) set(target, "interruptedBy", handler);
  const source = sourceOf(handler);
  if (!source) return;
  // It need never arrive, but once it has, it must return.
  set(handler, "server", false);
  set(handler, "body", source.arrived(kernel, handler));
}

export function canInterrupt(handler: ThreadModel, target: ThreadModel): boolean {
  return !target.masked && (!target.isHandler || handler.priority < target.priority);
}

/** Starts the most urgent of the raised interrupts on the current CPU, if `target` lets it. */
export function deliverRaised(kernel: Kernel, target: ThreadModel | undefined): void {
  let next: ThreadModel | undefined;
  for (const handler of kernel.state.raised.items) {
    if (handler.status === "armed" && (!next || handler.priority < next.priority)) next = handler;
  }
  if (next && (!target || canInterrupt(next, target))) startHandler(kernel, next, target);
}

export function leaveHandler(kernel: Kernel, handler: ThreadModel): void {
  const { threads, state } = kernel;
  const source = sourceOf(handler);
  if (source) {
    set(handler, "body", undefined);
    set(handler, "server", true);
    if (handler.status === "finished") set(source, "handler", undefined);
  }
  kernel.atReschedulePoint = true;
  const under = threads.find(({ interruptedBy }) => interruptedBy === handler);
  if (under) set(under, "interruptedBy", undefined);
  // The adversary does not say which thread a handler lands on when there is one CPU.
  const stopped = under ? [under] : state.cpus === 1 && !state.scheduler ? threads : [];
  for (const thread of stopped) thread.details?.stack?.findsOverflow(thread);
  deliverRaised(kernel, under);
  if (under && !under.interruptedBy && (under.isHandler || !state.scheduler)) {
    set(under, "awaitsCpu", false);
  }
}
