import { Kernel } from "./kernel";
import type { Continuation, ThreadModel, Waitable } from "./thread";
import { FOREVER } from "./time";

const NEEDS_CHECKER = "Threads run only under the checker: use check() or explore().";

/** Serves a notebook cell that tries its code directly, as the only thread there is. */
class LoneKernel extends Kernel {
  constructor() {
    super({ cpus: 1, spuriousWakeups: 0, tracksClock: true, choose: () => 0 }, undefined);
  }

  override create(setup: Parameters<Kernel["create"]>[0]): ThreadModel {
    if (this.threads.length > 0) throw new Error(NEEDS_CHECKER);
    return super.create(setup);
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
