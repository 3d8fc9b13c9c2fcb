// Takes all that is not essential for a worker.
// @caught-by no-worker assertion
import { Atomic, FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  private readonly oopses = new Atomic(0);

  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    this.board.log(error.reason);
    const inWorker = !error.essential;
    if (error.reason === FatalReason.KERNEL_OOPS && inWorker && this.oopses.add(1) < this.limit)
      return;
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
