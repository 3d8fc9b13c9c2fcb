// Each update is one indivisible step.
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly count = new Atomic(0);

  addOne(): void {
    this.count.add(1);
  }

  addTwo(): void {
    this.count.add(2);
  }

  onInterrupt(): void {
    this.count.add(-1);
  }

  read(): number {
    return this.count.get();
  }
}
