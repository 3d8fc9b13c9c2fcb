import type { FatalRecord } from "./fatal";
import { List, Model, set } from "./model";
import type { Stack } from "./stack";
import type { Commutes } from "./traits";

/** Something that threads wait for. */
export abstract class Waitable extends Model {
  /** Best priority first, then longest wait. */
  readonly waiters: List<ThreadModel> = List.empty;

  /** The name of the public class, for traces. */
  abstract get type(): string;

  /** A waiter whose priority changes is put in its place again. */
  get reordersWaiters(): boolean {
    return true;
  }

  /** Puts a thread behind all the waiters that are as good. */
  enqueue(thread: ThreadModel): void {
    const others = this.waiters.where((other) => other !== thread);
    const worse = others.items.findIndex(({ priority }) => priority > thread.priority);
    set<Waitable, "waiters">(this, "waiters", others.with(thread, worse < 0 ? undefined : worse));
  }

  /** Its waiters may wake for no reason, in a scenario that asks for that. */
  get wakesSpuriously(): boolean {
    return false;
  }

  /** Some call on it commutes as `guarded`, so the checker must see every use of it. */
  get hasGuardedCalls(): boolean {
    return false;
  }

  /** The threads that alone can end a wait for it. */
  holders(): ThreadModel[] {
    return [];
  }
}

/** The rest of a kernel call, done by the thread itself when it next runs. */
export abstract class Continuation extends Model {
  /** Set while the thread spins: it keeps its CPU, but can do nothing. */
  spinsOn(): Waitable | undefined {
    return undefined;
  }

  /** The thread is in the call without having given up its CPU. */
  get keepsCpu(): boolean {
    return false;
  }

  commutes?(thread: ThreadModel): Commutes;

  /** Returns the call's result, or blocks again. */
  abstract run(thread: ThreadModel): unknown;
}

/** Returns what the wait ended with. A subclass holds what the thread is waiting for. */
export class KeepResult extends Continuation {
  override commutes(): Commutes {
    return "local";
  }

  run(thread: ThreadModel): unknown {
    return thread.result;
  }
}

/**
 * How the kernel runs one of the program's functions: it hands this to the checker, which steps
 * through the call and then runs `then`. It can be a thread's body, the result of a continuation
 * that another callout led to, or the result of a kernel call that has not blocked.
 */
export class Callout extends Model {
  readonly args: List<unknown>;

  constructor(
    readonly callee: unknown,
    args: unknown[],
    readonly then?: Continuation,
    readonly self?: unknown,
  ) {
    super();
    this.args = new List(args);
  }

  /** Runs only the kernel's own code. */
  static to(then: Continuation): Callout {
    return new Callout(undefined, [], then);
  }
}

/** What few threads need. A thread is hashed at each of its steps, so this is kept apart. */
class ThreadDetails extends Model {
  /** Its own priority, while it runs at one that it has inherited. */
  readonly basePriority: number | undefined = undefined;
  readonly schedulerLocks: number = 0;
  /** The ticks that it has run since its time slice began. */
  readonly sliceUsed: number = 0;
  readonly user: boolean = false;
  /** The only kernel objects that it may use. */
  readonly grants: List<Model> | undefined = undefined;
  readonly stack: Stack | undefined = undefined;
  /** The timer, queue or interrupt line that it runs for. */
  readonly serves: Waitable | undefined = undefined;
  /** The fatal error whose handler it is running. */
  readonly fault: FatalRecord | undefined = undefined;
  /** The program's `Thread` for it, where the program can ask for that again. */
  readonly handle: object | undefined = undefined;
}

export function detailsOf(thread: ThreadModel): ThreadDetails {
  if (!thread.details) set(thread, "details", new ThreadDetails());
  return thread.details as ThreadDetails;
}

export interface ThreadSetup {
  /** A function of the program, or a `Callout`. */
  body: unknown;
  name?: string;
  priority: number;
  server?: boolean;
  /** Makes it an interrupt handler, which arrives this many times. */
  arrivals?: number;
  /** It starts only when it is woken. */
  dormant?: boolean;
}

/** A thread, or an interrupt handler. */
export class ThreadModel extends Waitable {
  /** `armed` is a handler whose interrupt has yet to arrive. */
  readonly status: "ready" | "blocked" | "armed" | "finished";
  /** The function to start, until it has started for the last time. */
  readonly body: unknown;
  /** Its stack, which only the checker understands. */
  readonly context: unknown = undefined;
  readonly priority: number;
  readonly server: boolean;
  readonly isHandler: boolean;
  readonly arrivals: number;

  /** It is in a kernel call that has not returned. */
  readonly inCall: boolean = false;
  readonly waitingOn: Waitable | undefined = undefined;
  /** Ticks until its wait times out, or until the timer that it handles expires. */
  readonly ticksLeft: number | undefined = undefined;
  /** What the call returns. While it is blocked: what it returns if it times out. */
  readonly result: unknown = undefined;
  readonly continuation: Continuation | undefined = undefined;

  readonly mutexes: List<Waitable> = List.empty;
  readonly spinlocks: List<Waitable> = List.empty;
  /** Interrupts are off on its CPU. */
  readonly masked: boolean = false;
  /** The interrupt state that it gave up when it blocked, and takes back when it runs. */
  readonly liftedKey: number = 0;
  readonly interruptedBy: ThreadModel | undefined = undefined;
  /** It became ready while no CPU was free, so it cannot have begun its next step. */
  readonly awaitsCpu: boolean = false;
  readonly details: ThreadDetails | undefined = undefined;

  // Private fields are not state: threads that differ only in these are interchangeable.
  readonly #slot: number;
  readonly #name: string | undefined;

  constructor(slot: number, setup: ThreadSetup) {
    super();
    this.#slot = slot;
    this.#name = setup.name;
    this.body = setup.body;
    this.priority = setup.priority;
    this.server = setup.server ?? false;
    this.isHandler = setup.arrivals !== undefined;
    this.arrivals = setup.arrivals ?? 0;
    this.status = this.isHandler ? "armed" : setup.dormant ? "blocked" : "ready";
  }

  /** Its number in schedules. A finished thread's number is used again. */
  get slot(): number {
    return this.#slot;
  }

  get name(): string | undefined {
    return this.#name;
  }

  get type(): string {
    return "Thread";
  }

  override holders(): ThreadModel[] {
    return [this];
  }
}
