import { choose, NO_WAIT, settle, spawn } from "racelab";
import { fail, History, note, pause } from "racelab/checks";
import { Bank, describe, model, type Payment, type Transfer } from "./bank";

/** One thread makes the payments. */
export function oneByOne(transfer: Transfer, balances: number[], payments: Payment[]): void {
  const bank = new Bank(transfer, balances);
  for (const payment of payments) {
    const [next, result] = model(balances, payment);
    note(describe(payment));
    bank.payExpecting(payment, result);
    bank.expectBalances(next);
    balances = next;
  }
}

/** After one of the payments, another thread needs each lock. */
export function releases(transfer: Transfer, balances: number[], payments: Payment[]): void {
  const bank = new Bank(transfer, balances);
  const payment = payments[choose(payments.length)];
  note(describe(payment));
  spawn(() => bank.pay(payment), { name: "client" }).join();
  bank.visitLocks();
}

/**
 * An auditor adds up two accounts during one of the payments. It never waits for a lock, so it
 * cannot deadlock with an answer, whichever order that has chosen.
 */
export function audited(transfer: Transfer, balances: number[], payments: Payment[]): void {
  const bank = new Bank(transfer, balances);
  const payment = payments[choose(payments.length)];
  const [a, b] = bank.accounts;
  const total = a.balance + b.balance;
  const audit = (): void => {
    const [first, second] = choose(2) === 0 ? [a, b] : [b, a];
    if (!first.lock.lock(NO_WAIT)) return;
    const seen = first.balance;
    pause();
    if (first.balance !== seen)
      fail("assertion", "A balance changes while the auditor holds the lock of that account.");
    if (second.lock.lock(NO_WAIT)) {
      const sum = first.balance + second.balance;
      if (sum !== total)
        fail("assertion", `Under both locks, the auditor counts ${sum} in all, and not ${total}.`);
      second.lock.unlock();
    }
    first.lock.unlock();
  };
  note(describe(payment));
  spawn(() => bank.pay(payment), { name: "client" });
  spawn(audit, { name: "auditor" });
}

/** Each thread makes its payments. Some order of them must explain the results and the balances. */
export function together(transfer: Transfer, balances: number[], threads: Payment[][]): void {
  const bank = new Bank(transfer, balances);
  const history = new History(balances);
  note(`the balances start at ${balances.join(", ")}`);
  const clients = threads.map((payments, index) => {
    const name = `client ${index + 1}`;
    const work = (): void => {
      for (const payment of payments)
        history.call(
          name,
          describe(payment),
          () => bank.pay(payment),
          (state) => model(state, payment),
        );
    };
    return spawn(work, { name });
  });
  settle();
  for (const client of clients) client.join();
  history.call(
    "main",
    "the balances",
    () => bank.balances(),
    (state) => [state, state],
  );
  history.assertLinearizable();
  bank.visitLocks();
}

/** A transfer between A and B finds one of them locked. One between C and D must get past it. */
export function heldUp(transfer: Transfer): void {
  const bank = new Bank(transfer, [5, 5, 5, 5]);
  const { lock } = bank.accounts[choose(2)];
  let overtaken = false;
  lock.lock();
  const slow = spawn(() => bank.payExpecting([0, 1, 1], true), { name: "client 1" });
  settle();
  const overtake = (): void => {
    bank.payExpecting([2, 3, 2], true);
    overtaken = true;
  };
  spawn(overtake, { name: "client 2" });
  settle();
  if (!overtaken)
    fail(
      "wrong-result",
      "A transfer from C to D has to wait for one from A to B, though they share no account.",
    );
  lock.unlock();
  slow.join();
  bank.expectBalances([4, 6, 3, 7]);
}
