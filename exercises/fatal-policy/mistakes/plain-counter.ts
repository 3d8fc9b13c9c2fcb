// Trusts the masked interrupts to protect the count, which holds on one CPU only.
// @caught-by two-cpus assertion
// @slip
import { FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  private oopses = 0;

  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    this.board.log(error.reason);
    const inWorker = error.thread !== undefined && !error.essential;
    if (error.reason === FatalReason.KERNEL_OOPS && inWorker && this.oopses++ < this.limit) return;
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
