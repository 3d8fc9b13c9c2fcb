// Only the first fatal error stops the motors, and a second does not wait for it.
// @caught-by three-cpus assertion
import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  private readonly oopses = new Atomic(0);
  private readonly stopped = new Atomic<boolean>(false);

  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    this.board.log(error.reason);
    const inWorker = error.thread !== undefined && !error.essential;
    if (inWorker && error.reason === FatalReason.KERNEL_OOPS && this.oopses.add(1) < this.limit)
      return;
    if (!this.stopped.swap(true)) this.board.stopMotors();
    haltSystem(error.reason);
  }
}
