import { FatalReason, haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

class FatalPolicy {
  constructor(
    private readonly board: Board,
    private readonly limit: number,
  ) {}

  handle(error: FatalError): void {
    // Return to abort the thread that failed, or call haltSystem().
  }
}
