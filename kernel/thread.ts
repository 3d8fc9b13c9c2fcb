import { List, Model } from "./model";
import type { Commutes } from "./traits";

/** Something that threads wait for. */
export abstract class Waitable extends Model {
  /** Best priority first, then longest wait. */
  readonly waiters: List<ThreadModel> = List.empty;

  /** The name of the public class, for traces. */
  abstract get type(): string;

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

  /** Called after `thread` has left the queue because its wait timed out. */
  abandoned?(thread: ThreadModel): void;
}

/** The rest of a kernel call, done by the thread itself when it next runs. */
export abstract class Continuation extends Model {
  /** Set while the thread spins: it keeps its CPU, but can do nothing. */
  spinsOn(): Waitable | undefined {
    return undefined;
  }

  commutes?(thread: ThreadModel): Commutes;

  /** Returns the call's result, or blocks again. */
  abstract run(thread: ThreadModel): unknown;
}

export interface ThreadSetup {
  body: unknown;
  name?: string;
  priority: number;
  server?: boolean;
  /** Makes it an interrupt handler, which arrives this many times. */
  arrivals?: number;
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
  /** Ticks until its wait times out. */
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
    this.status = this.isHandler ? "armed" : "ready";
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
