// Two atomic steps do not make one.
// @caught-by threads assertion
import { Atomic } from "racelab";

export class SharedCounter {
  private readonly count = new Atomic(0);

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
    return this.count.get();
  }

  private add(amount: number): void {
    this.count.set(this.count.get() + amount);
  }
}
