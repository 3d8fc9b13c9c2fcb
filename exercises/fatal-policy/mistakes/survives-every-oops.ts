// Does not ask who failed. The kernel halts all the same, with the motors running.
// @caught-by no-worker assertion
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
    if (error.reason === FatalReason.KERNEL_OOPS && this.oopses.add(1) < this.limit) return;
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
