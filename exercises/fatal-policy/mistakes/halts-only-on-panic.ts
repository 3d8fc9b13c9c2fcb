// Takes every reason but a panic for harmless, a stack overflow too.
// @caught-by other-reasons assertion
// @slip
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
    const inWorker = error.thread !== undefined && !error.essential;
    if (error.reason !== FatalReason.KERNEL_PANIC && inWorker && this.oopses.add(1) < this.limit)
      return;
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
