import { List, Model } from "./model";
import type { Scheduler } from "./scheduler";
import { type ThreadModel, Waitable } from "./thread";

/** A lock that is waited for by spinning, so it has no queue and no order. */
export class SpinModel extends Waitable {
  readonly owner: ThreadModel | undefined = undefined;

  get type(): string {
    return "Spinlock";
  }

  override holders(): ThreadModel[] {
    return this.owner ? [this.owner] : [];
  }
}

class IrqLockModel extends SpinModel {
  override get type(): string {
    return "irqLock";
  }
}

class Settling extends Waitable {
  get type(): string {
    return "settle";
  }
}

/** What `configure` sets, as Kconfig would. */
export class Settings extends Model {
  readonly timeSlice: number = 0;
  readonly slicePriority: number = 0;
  readonly codeTakesTime: boolean = false;
  readonly assertLevel: number = 2;
  readonly validateSpinlocks: boolean = true;
  readonly stackProtection: "guard" | "sentinel" | "none" = "guard";
  readonly stackCanaries: boolean = true;
}

export const DEFAULT_SETTINGS: Settings = new Settings();

export class KernelState extends Model {
  /** `linking` lasts while the program's top-level code runs. */
  readonly phase: "linking" | "pre-kernel" | "running" = "linking";
  readonly settings: Settings | undefined = undefined;
  /** Present under priority scheduling. */
  readonly scheduler: Scheduler | undefined = undefined;
  /** The handlers of interrupts that software has raised. They run as soon as they can. */
  readonly raised: List<ThreadModel> = List.empty;
  /** The models of which a system has one, each made when it is first needed. */
  readonly singletons: List<Model> = List.empty;
  readonly now: number = 0;
  readonly irqLock: SpinModel = new IrqLockModel();
  readonly settling: Waitable = new Settling();

  constructor(
    readonly cpus: number,
    readonly spuriousLeft: number,
  ) {
    super();
  }
}

/** The unfinished threads by slot. It is kept out of `KernelState`, as its order means nothing. */
export class ThreadTable extends Model {
  readonly live: List<ThreadModel> = List.empty;
}
