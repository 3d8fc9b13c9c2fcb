import { currentKernel } from "../current";
import { checkArgument, checkFunction, FatalReason, Fault } from "../errors";
import { Source } from "../handlers";
import type { Kernel } from "../kernel";
import { List, Model, set } from "../model";
import { Callout, Continuation } from "../thread";
import { declareCommutes } from "../traits";
import { checkedSetup, checkPriority } from "./threads";

/** How the adversary raises an interrupt. */
export interface InterruptOptions {
  /** Its name in traces. */
  name?: string;
  /** How often it arrives. Default 1. */
  times?: number;
  /** A lower number is more urgent, and can interrupt a handler with a higher one. Default 0. */
  priority?: number;
}

class Unhandled extends Continuation {
  constructor(readonly line: number) {
    super();
  }

  run(): never {
    throw new Fault(FatalReason.SPURIOUS_IRQ, `IRQ ${this.line} is enabled, and has no handler.`);
  }
}

class Line extends Source {
  readonly routine: unknown = undefined;
  readonly priority: number = 0;
  readonly enabled: boolean = false;
  /** Software has raised it. That is one bit: raising it again adds nothing. */
  readonly pending: boolean = false;
  /** How often its device has yet to raise it. */
  readonly toCome: number = 0;

  constructor(readonly number: number) {
    super();
  }

  get type(): string {
    return "IRQ";
  }

  arrived(kernel: Kernel): Callout {
    this.update(kernel, this.pending ? { pending: false } : { toCome: this.toCome - 1 });
    return this.routine ? new Callout(this.routine, []) : Callout.to(new Unhandled(this.number));
  }

  update(kernel: Kernel, changes: Partial<Line>): void {
    for (const key of Object.keys(changes) as (keyof Line)[])
      set<Line, keyof Line>(this, key, changes[key]);
    const { enabled, pending, toCome, priority, number } = this;
    this.expect(kernel, enabled ? toCome + Number(pending) : 0, priority, `IRQ ${number}`);
    const lines = kernel.singleton(Controller).lines.items;
    const raised = lines.flatMap((line) => (line.enabled && line.pending && line.handler) || []);
    set(kernel.state, "raised", new List(raised));
  }
}

class Controller extends Model {
  /** By number. Of two pending lines with one priority, the lower number is served first. */
  readonly lines: List<Line> = List.empty;
}

function lineAt(kernel: Kernel, number: number, call: string): Line {
  kernel.assertSupervisor(call);
  checkArgument(Number.isInteger(number) && number >= 0, "An IRQ line is a whole number from 0.");
  const controller = kernel.singleton(Controller);
  const { lines } = controller;
  const index = lines.items.filter((line) => line.number < number).length;
  if (lines.items[index]?.number !== number)
    set(controller, "lines", lines.with(new Line(number), index));
  return controller.lines.items[index];
}

function updateLine(number: number, call: string, changes: Partial<Line>): void {
  const kernel = currentKernel();
  lineAt(kernel, number, call).update(kernel, changes);
}

/**
 * Has the adversary raise an interrupt, at any moment when interrupts are on. `source` is the
 * handler itself, or the number of an IRQ line, whose interrupts wait until it is enabled.
 */
export function interrupt(source: (() => void) | number, options: InterruptOptions = {}): void {
  const kernel = currentKernel();
  const { times = 1 } = options;
  checkArgument(Number.isInteger(times) && times >= 1, "`times` is a whole number, at least 1.");
  if (typeof source === "number") {
    checkArgument(options.priority === undefined, "A line gets its priority from connectIrq().");
    const line = lineAt(kernel, source, "interrupt()");
    return line.update(kernel, { toCome: line.toCome + times });
  }
  kernel.assertSupervisor("interrupt()");
  checkFunction(source);
  kernel.create({ ...checkedSetup(source, options), arrivals: times });
}

/**
 * Makes `handler` the handler of an IRQ line. The line stays off until `enableIrq`. A lower
 * `priority` is more urgent, and can interrupt a handler with a higher one.
 */
export function connectIrq(
  line: number,
  handler: () => void,
  { priority = 0 }: { priority?: number } = {},
): void {
  checkFunction(handler);
  checkPriority(priority);
  updateLine(line, "connectIrq()", { routine: handler, priority });
}

/** Lets a line interrupt. If it does so with no handler connected, that is a fatal error. */
export function enableIrq(line: number): void {
  updateLine(line, "enableIrq()", { enabled: true });
}

/** Holds a line's interrupts back until `enableIrq`. A handler that has started runs on. */
export function disableIrq(line: number): void {
  updateLine(line, "disableIrq()", { enabled: false });
}

/** Says whether a line is enabled. All start disabled. */
export function isIrqEnabled(line: number): boolean {
  return lineAt(currentKernel(), line, "isIrqEnabled()").enabled;
}

/**
 * Raises an interrupt from software. Its handler runs before this returns, unless the line is
 * disabled, interrupts are off, or a handler that is as urgent is running: then as soon as it can.
 */
export function raiseIrq(line: number): void {
  updateLine(line, "raiseIrq()", { pending: true });
}

/** Says whether the caller is an interrupt handler or a timer's callback, which cannot block. */
export function isInIsr(): boolean {
  return currentKernel().current.isHandler;
}

declareCommutes(interrupt, (_thread, _model, [source]) =>
  typeof source === "number" ? "ordered" : "releases",
);
// A raised interrupt can land at the end of any kernel call, a lock or an unlock too.
declareCommutes(raiseIrq, "observes");
declareCommutes(isInIsr, "local");
