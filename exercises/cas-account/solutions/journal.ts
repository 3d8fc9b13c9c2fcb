// The account is a chain of entries that never change, and a call appends one.
import { Atomic } from "racelab";

interface Entry {
  readonly change: number;
  readonly previous?: Entry;
}

function total(entry: Entry | undefined): number {
  return entry ? entry.change + total(entry.previous) : 0;
}

export class LockFreeAccount {
  private readonly latest: Atomic<Entry>;

  constructor(balance: number) {
    this.latest = new Atomic<Entry>({ change: balance });
  }

  deposit(amount: number): void {
    this.append(amount);
  }

  withdraw(amount: number): boolean {
    return this.append(-amount);
  }

  balance(): number {
    return total(this.latest.get());
  }

  private append(change: number): boolean {
    const previous = this.latest.get();
    if (total(previous) + change < 0) return false;
    return this.latest.compareAndSet(previous, { change, previous }) || this.append(change);
  }
}
