import { choose, settle, spawn } from "racelab";
import { fail, History, label, note } from "racelab/checks";

interface LockFreeAccount {
  deposit(amount: number): void;
  withdraw(amount: number): boolean;
  balance(): number;
}

export type AccountClass = new (balance: number) => LockFreeAccount;

/** 5 is `deposit(5)`, -5 is `withdraw(5)`, and 0 is `balance()`. */
type Call = number;
type Result = number | boolean | undefined;

function describe(call: Call): string {
  if (call === 0) return "balance()";
  return call > 0 ? `deposit(${call})` : `withdraw(${-call})`;
}

function perform(account: LockFreeAccount, call: Call): Result {
  if (call === 0) return account.balance();
  if (call < 0) return account.withdraw(-call);
  account.deposit(call);
  return undefined;
}

function model(balance: number, call: Call): [number, Result] {
  if (call === 0) return [balance, balance];
  if (call > 0) return [balance + call, undefined];
  return balance + call >= 0 ? [balance + call, true] : [balance, false];
}

function open(Account: AccountClass, balance: number): LockFreeAccount {
  note(`the account starts with ${balance}`);
  return label(new Account(balance), "account");
}

function inThreads(threads: Call[][], make: (call: Call, thread: string) => void): void {
  threads.forEach((calls, index) => {
    const name = `client ${index + 1}`;
    const work = (): void => {
      for (const call of calls) make(call, name);
    };
    spawn(work, { name });
  });
  settle();
}

/** One thread makes the calls, beside a second account that must not notice. */
export function alone(Account: AccountClass, balance: number, calls: Call[]): void {
  const other = label(new Account(0), "other");
  const account = open(Account, balance);
  for (const call of calls) {
    const [next, expected] = model(balance, call);
    const result = perform(account, call);
    if (result !== expected) {
      fail(
        "wrong-result",
        `With ${balance} in the account, ${describe(call)} should return ${expected}, but returns ${result}.`,
      );
    }
    balance = next;
  }
  if (other.balance() !== 0)
    fail("wrong-result", "A second account, opened with 0 and never used, does not hold 0.");
}

/** For the checker to see whether any call can go on for ever. Other checks judge the results. */
export function allFinish(Account: AccountClass, balance: number, threads: Call[][]): void {
  const account = open(Account, balance);
  inThreads(threads, (call) => perform(account, call));
}

/** The first balance covers all the withdrawals, so every order ends the same. */
export function allSucceed(Account: AccountClass, balance: number, threads: Call[][]): void {
  const account = open(Account, balance);
  inThreads(threads, (call) => {
    if (perform(account, call) === false)
      fail(
        "not-linearizable",
        `${describe(call)} returns false, but the money was there all along.`,
      );
  });
  const expected = threads.flat().reduce((sum, call) => sum + call, balance);
  const found = account.balance();
  if (found !== expected)
    fail("not-linearizable", `The balance should end at ${expected}, but is ${found}.`);
}

/** In one of the cases, threads make their calls, and the last balance is read. */
export function overlap(
  Account: AccountClass,
  cases: { balance: number; threads: Call[][] }[],
): void {
  const { balance, threads } = cases[choose(cases.length)];
  const account = open(Account, balance);
  const history = new History(balance);
  const record = (call: Call, thread: string): void => {
    history.call(
      thread,
      describe(call),
      () => perform(account, call),
      (state) => model(state, call),
    );
  };
  inThreads(threads, record);
  record(0, "main");
  history.assertLinearizable();
}
