// Logs and returns, and leaves the rest to the kernel.
// @caught-by panic assertion
// @junk
interface Board {
  log(reason: number): void;
  stopMotors(): void;
}

export class FatalPolicy {
  constructor(private readonly board: Board) {}

  handle({ reason }: { reason: number }): void {
    this.board.log(reason);
  }
}
