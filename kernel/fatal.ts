// What becomes of a fatal error: the log, the program's handler, and then an abort or a halt.
import { currentKernel } from "./current";
import { FatalReason, type Fault, FinalFault, Halt, reasonText } from "./errors";
import type { Kernel } from "./kernel";
import { Model, set } from "./model";
import { handleOf } from "./objects/threads";
import { Callout, Continuation, detailsOf, type ThreadModel } from "./thread";
import type { Commutes } from "./traits";

export class FatalPolicy extends Model {
  readonly handler: unknown = undefined;
  readonly expectsHalt: boolean = false;
  readonly afterHalt: unknown = undefined;
}

/** Where in the program an error happened. */
export interface Place {
  /** The row of the answer. */
  row: number | undefined;
  /** As `file:line`. */
  text: string;
}

export class FatalRecord extends Model {
  readonly reason: number;
  readonly detail: string;
  /** What an assertion prints before the kernel's own lines. */
  readonly printed: string | undefined;
  readonly row: number | undefined;
  readonly place: string;

  constructor({ reason, detail, assertion }: Fault, place: Place, user: boolean) {
    super();
    // A user thread must not be able to bring the system down.
    const demoted = user && reason === FatalReason.KERNEL_PANIC;
    this.reason = demoted ? FatalReason.KERNEL_OOPS : reason;
    this.detail = detail;
    const message = assertion?.message === undefined ? "" : `\n\t${assertion.message}`;
    this.printed =
      assertion && `ASSERTION FAIL [${assertion.expression}] @ ${place.text}${message}`;
    this.row = place.row;
    this.place = place.text;
  }

  get message(): string {
    return `${reasonText(this.reason)}: ${this.detail}`;
  }

  /** A thread's name and number are not state, so the program never sees this. */
  log({ current, elapsed }: Kernel): string {
    const time = new Date(Math.min(elapsed, 8e15)).toISOString().slice(-13, -1);
    const address = (0x2000_0000 + 0x100 * current.slot).toString(16);
    const lines = [
      `Faulting instruction address: ${this.place}`,
      `>>> ZEPHYR FATAL ERROR ${this.reason}: ${reasonText(this.reason)} on CPU 0`,
      ...(current.isHandler ? ["Fault during interrupt handling"] : []),
      `Current thread: 0x${address} (${current.name ?? "unknown"})`,
      "Halting system",
    ].map((line) => `[${time},000] <err> os: ${line}`);
    return [...(this.printed ? [this.printed] : []), ...lines].join("\n");
  }
}

/** Ending a thread where it stands shows which locks it holds. */
abstract class FatalStep extends Continuation {
  override commutes(): Commutes {
    return "observes";
  }
}

class EnterHandler extends FatalStep {
  constructor(readonly record: FatalRecord) {
    super();
  }

  run(thread: ThreadModel): Callout {
    const kernel = currentKernel();
    const { record } = this;
    kernel.config.note(
      () => `enters the handler of fatal error ${record.reason}. ${record.message}`,
    );
    const details = detailsOf(thread);
    set(details, "fault", record);
    set(details, "user", false);
    set(details, "grants", undefined);
    set(thread, "masked", true);
    const error = {
      reason: record.reason,
      message: record.detail,
      thread: thread.isHandler ? undefined : handleOf(thread),
      essential: thread === kernel.main,
    };
    return new Callout(kernel.singleton(FatalPolicy).handler, [error], new LeaveHandler(record));
  }
}

class LeaveHandler extends FatalStep {
  constructor(readonly record: FatalRecord) {
    super();
  }

  run(thread: ThreadModel): void {
    const kernel = currentKernel();
    const { reason } = this.record;
    const halt = (why: string): never => {
      throw new FinalFault(reason, `The handler returned, but ${why}.`);
    };
    if (reason === FatalReason.KERNEL_PANIC) halt("there is no way back from a panic");
    if (thread.isHandler) halt("an interrupt handler cannot be aborted");
    if (thread === kernel.main) halt("the main thread is essential");
    kernel.abort(thread);
    kernel.config.note(() => "is aborted");
  }
}

class Exit extends FatalStep {
  run(thread: ThreadModel): void {
    currentKernel().abort(thread);
  }
}

/** A halt that the scenario expects: all else stops, and it has a last look. */
class PowerOff extends FatalStep {
  constructor(readonly record: FatalRecord) {
    super();
  }

  run(thread: ThreadModel): Callout {
    const kernel = currentKernel();
    const policy = kernel.singleton(FatalPolicy);
    kernel.config.note(() => `halts the system. ${this.record.message}`);
    set(policy, "expectsHalt", false);
    set(policy, "handler", undefined);
    set(thread, "masked", true);
    for (const other of kernel.threads) if (other !== thread) kernel.abort(other);
    return new Callout(policy.afterHalt, [this.record.reason], new Exit());
  }
}

/** Whether the program has a say in what a fatal error leads to. */
export function hasFatalPolicy(kernel: Kernel): boolean {
  const policy = kernel.find(FatalPolicy);
  return Boolean(policy?.handler || policy?.expectsHalt);
}

/** Returns what the current thread runs in place of all that it was doing, or throws a `Halt`. */
export function raise(kernel: Kernel, fault: Fault, place: Place): Callout {
  const thread = kernel.current;
  const policy = kernel.find(FatalPolicy);
  const earlier = thread.details?.fault;
  const isFinal = fault instanceof FinalFault;
  const first = isFinal && earlier?.reason === fault.reason ? earlier : undefined;
  const record = first ?? new FatalRecord(fault, place, thread.details?.user ?? false);
  const isHandled = policy?.handler !== undefined && !earlier && !isFinal;
  if (!isHandled && !policy?.expectsHalt) {
    const message = first ? `${first.message} (${fault.detail})` : record.message;
    throw new Halt("fatal", message, {
      row: record.row ?? place.row,
      log: record.log(kernel),
    });
  }
  kernel.cancelCall(thread);
  set(detailsOf(thread), "stack", undefined);
  return Callout.to(isHandled ? new EnterHandler(record) : new PowerOff(record));
}
