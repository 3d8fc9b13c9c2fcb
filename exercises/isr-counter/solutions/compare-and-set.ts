// Tries again whenever somebody else got in between. It never waits for anybody, so a handler may do it.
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
    for (;;) {
      const seen = this.count.get();
      if (this.count.compareAndSet(seen, seen + amount)) return;
    }
  }
}
