import { ALL_FEATURES } from "./features";
import { Kernel } from "./kernel";
import {
  type Callout,
  type Continuation,
  ThreadModel,
  type ThreadSetup,
  type Waitable,
} from "./thread";
import { FOREVER } from "./time";

const NEEDS_CHECKER = "Threads run only under the checker: use check() or explore().";

/** Serves a notebook cell that tries its code directly, as the only thread there is. */
class LoneKernel extends Kernel {
  constructor() {
    super(
      {
        cpus: 1,
        spuriousWakeups: 0,
        features: ALL_FEATURES,
        choose: () => 0,
        callDepth: () => 0,
        read: () => undefined,
        note: () => undefined,
      },
      undefined,
    );
  }

  override get isChecked(): boolean {
    return false;
  }

  override callOut<T>({ callee, self, args }: Callout): T {
    return Reflect.apply(callee as () => T, self, args.items) as T;
  }

  override create(setup: ThreadSetup): ThreadModel {
    if (this.threads.length === 0) return super.create(setup);
    // A cell may declare timers, work queues and static threads. They never run.
    if (setup.dormant || (setup.server && typeof setup.body !== "function"))
      return new ThreadModel(-1, setup);
    throw new Error(NEEDS_CHECKER);
  }

  override block<T>(on: Waitable | undefined, timeout: number, result: T, then?: Continuation): T {
    if (timeout === FOREVER) throw new Error(`This call would block for ever. ${NEEDS_CHECKER}`);
    return this.leaveCpu(result, then);
  }

  override suspend<T>(result: T, then?: Continuation): T {
    super.suspend(result, then);
    return this.resume() as T;
  }
}

let running: (() => Kernel) | undefined;
let lone: Kernel | undefined;

/** Says where the program's kernel calls go. */
export function useKernel(source: (() => Kernel) | undefined): void {
  running = source;
}

export function currentKernel(): Kernel {
  return running ? running() : (lone ??= new LoneKernel());
}
