import { type Account, Mutex, NO_WAIT } from "racelab";
import { fail, label, pause } from "racelab/checks";

export type Transfer = (from: Account, to: Account, amount: number) => boolean;

export const NAMES = "ABCD";

/** The accounts, which are given by position, and what the transfers so far should have left in them. */
export class Bank {
  private readonly accounts: Account[];
  private readonly expected: number[];
  private underWay = 0;
  private isHeld = false;

  constructor(
    private readonly transfer: Transfer,
    ids: number[],
    private readonly opening: number,
  ) {
    this.expected = ids.map(() => opening);
    this.accounts = ids.map((id, at) =>
      label({ id, lock: label(new Mutex(), `${NAMES[at]}.lock`), balance: opening }, NAMES[at]),
    );
  }

  pay(from: number, to: number, amount: number): boolean {
    this.underWay++;
    const result = this.transfer(this.accounts[from], this.accounts[to], amount);
    this.underWay--;
    if (result === true) {
      this.expected[from] -= amount;
      this.expected[to] += amount;
    }
    return result;
  }

  /** Returns the balance. */
  hold(account: number): number {
    this.accounts[account].lock.lock();
    this.isHeld = true;
    return this.accounts[account].balance;
  }

  release(account: number, seen: number): void {
    if (this.accounts[account].balance !== seen)
      fail(
        "assertion",
        `The balance of ${NAMES[account]} changes while another thread has its lock.`,
      );
    this.isHeld = false;
    this.accounts[account].lock.unlock();
  }

  /** Adds up the two accounts of a bank. It never waits, so it deadlocks with no order of locking. */
  audit(first: number): void {
    const [one, other] = [this.accounts[first], this.accounts[1 - first]];
    if (!one.lock.lock(NO_WAIT)) return;
    const seen = one.balance;
    pause();
    if (other.lock.lock(NO_WAIT)) {
      const [sum, total] = [one.balance + other.balance, 2 * this.opening];
      if (sum !== total)
        fail("assertion", `Under both locks, the auditor counts ${sum} in all, and not ${total}.`);
      other.lock.unlock();
    }
    this.release(first, seen);
  }

  expectBalances(): void {
    const balances = this.accounts.map(({ balance }) => balance);
    if (this.underWay > 0 || balances.every((balance, at) => balance === this.expected[at])) return;
    const [should, are] = [this.expected, balances].map((all) =>
      all.map((balance, at) => `${NAMES[at]} = ${balance}`).join(", "),
    );
    fail("assertion", `The balances should be ${should}, but are ${are}.`);
  }

  /** A lock that another thread has kept is a deadlock for the checker to find. */
  visitLocks(): void {
    for (const { lock } of this.isHeld ? [] : this.accounts) {
      lock.lock();
      lock.unlock();
    }
  }
}
