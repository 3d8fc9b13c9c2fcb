// The error that matters most never reaches the log.
// @caught-by panic assertion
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
    const inWorker = error.thread !== undefined && !error.essential;
    if (error.reason === FatalReason.KERNEL_OOPS && inWorker && this.oopses.add(1) < this.limit)
      return this.board.log(error.reason);
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
