// A fatal error handler must not wait.
// @caught-by survives forbidden
// @earns nothing
import { Atomic, Mutex, FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  private readonly oopses = new Atomic(0);

  private readonly mutex = new Mutex();

  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    this.mutex.lock();
    this.board.log(error.reason);
    this.mutex.unlock();
    const inWorker = error.thread !== undefined && !error.essential;
    if (error.reason === FatalReason.KERNEL_OOPS && inWorker && this.oopses.add(1) < this.limit)
      return;
    this.board.stopMotors();
    haltSystem(error.reason);
  }
}
