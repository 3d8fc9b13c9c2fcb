import { List, Model } from "./model";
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

export class KernelState extends Model {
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
