// What the default handler does, with the motors stopped.
// @caught-by survives assertion
// @junk
import { haltSystem, type FatalError } from "racelab";

interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  constructor(private readonly board: Board) {}

  handle({ reason }: FatalError): void {
    this.board.log(reason);
    this.board.stopMotors();
    haltSystem(reason);
  }
}
