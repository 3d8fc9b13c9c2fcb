import { type Account, Mutex } from "racelab";
import { fail, label } from "racelab/checks";

export type Transfer = (from: Account, to: Account, amount: number) => boolean;

/** The accounts are given by position. */
export type Payment = [from: number, to: number, amount: number];

const NAMES = "ABCD";
/** In no order and with gaps, so that nothing follows from an id but that it is distinct. */
const IDS = [10, 0, 9, 4];

export function describe([from, to, amount]: Payment): string {
  return `transfer(${NAMES[from]}, ${NAMES[to]}, ${amount})`;
}

/** What a payment does when nothing overlaps it. */
export function model(balances: number[], [from, to, amount]: Payment): [number[], boolean] {
  if (balances[from] < amount) return [balances, false];
  const next = [...balances];
  next[from] -= amount;
  next[to] += amount;
  return [next, true];
}

export class Bank {
  readonly accounts: Account[];

  constructor(
    private readonly transfer: Transfer,
    balances: number[],
  ) {
    this.accounts = balances.map((balance, at) =>
      label({ id: IDS[at], lock: label(new Mutex(), `${NAMES[at]}.lock`), balance }, NAMES[at]),
    );
  }

  pay([from, to, amount]: Payment): boolean {
    return this.transfer(this.accounts[from], this.accounts[to], amount);
  }

  payExpecting(payment: Payment, expected: boolean): void {
    const result = this.pay(payment);
    if (result === expected) return;
    const why = expected ? "the money is there" : "the money is not there";
    fail(
      "wrong-result",
      `${describe(payment)} returns ${result}. It should return ${expected}: ${why}.`,
    );
  }

  balances(): number[] {
    return this.accounts.map(({ balance }) => balance);
  }

  expectBalances(expected: number[]): void {
    const [should, are] = [expected, this.balances()].map((all) =>
      all.map((balance, at) => `${NAMES[at]} = ${balance}`).join(", "),
    );
    if (should !== are) fail("assertion", `The balances should be ${should}, but are ${are}.`);
  }

  /** A lock that another thread has kept is a deadlock for the checker to find. */
  visitLocks(): void {
    for (const { lock } of this.accounts) {
      lock.lock();
      lock.unlock();
    }
  }
}
