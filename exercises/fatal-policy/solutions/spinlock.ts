// The whole decision is made under a spinlock, which is never released if the system halts.
import { Spinlock, FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  private readonly lock = new Spinlock();
  private readonly seen: number[] = [];

  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    const { reason, thread, essential } = error;
    const key = this.lock.lock();
    this.seen.push(reason);
    const hopeless =
      reason !== FatalReason.KERNEL_OOPS || !thread || essential || this.seen.length > this.limit;
    if (hopeless) this.board.stopMotors();
    this.board.log(reason);
    if (hopeless) haltSystem(reason);
    this.lock.unlock(key);
  }
}
