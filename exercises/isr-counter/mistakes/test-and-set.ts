// Interrupts stay on, so the handler can spin on the very thread that it interrupted.
// @caught-by interrupt livelock
// @slip
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly busy = new Atomic(false);
  private count = 0;

  addOne(): void {
    this.add(1);
  }

  addTwo(): void {
    this.add(2);
  }

  onInterrupt(): void {
    this.add(-1);
  }

  read(): number {
    return this.count;
  }

  private add(amount: number): void {
    while (this.busy.swap(true)) {
      // Spin.
    }
    this.count += amount;
    this.busy.set(false);
  }
}
