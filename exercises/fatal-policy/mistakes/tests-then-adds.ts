// Each step is atomic, but another CPU can count between the two.
// @caught-by two-cpus assertion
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
    if (error.reason === FatalReason.KERNEL_OOPS && inWorker && this.oopses.get() < this.limit) {
      this.oopses.add(1);
      return;
    }
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
