import { fail, label, type Rules, type Values } from "racelab/checks";

interface Watched {
  account: { deposit(amount: number): void; withdraw(amount: number): boolean; balance(): number };
  /** What the calls that have returned add up to. */
  total: number;
}

/** Sums of these and small whole numbers are exact, in whatever order an answer adds them up. */
const FRACTIONS = [0.5, 2 ** -10, 1 + 2 ** -40];
const LARGEST = 2 ** 40;

const amount: Values = { plain: [1, 2], awkward: FRACTIONS, whole: { from: 1, to: LARGEST } };

/** The model is the balance. */
export const rules: Rules<Watched, number> = {
  name: "account",
  setup: { opening: { plain: [0, 1, 2], awkward: FRACTIONS, whole: { from: 0, to: LARGEST } } },
  make: (Account, { opening }, name) => ({
    account: label(new Account(opening), name),
    total: opening,
  }),
  initial: ({ opening }) => opening,
  operations: {
    deposit: {
      values: { amount },
      run(watched, { amount }) {
        watched.account.deposit(amount);
        watched.total += amount;
      },
      model: (funds, { amount }) => ({ state: funds + amount }),
    },
    withdraw: {
      values: { amount },
      run(watched, { amount }) {
        const paid = watched.account.withdraw(amount);
        if (paid) watched.total -= amount;
        return paid;
      },
      model: (funds, { amount }) =>
        funds < amount ? { returns: false } : { state: funds - amount, returns: true },
    },
    balance: { run: ({ account }) => account.balance(), model: (funds) => ({ returns: funds }) },
  },
  atEnd({ account, total }) {
    const found = account.balance();
    if (found !== total)
      fail("wrong-result", `The balance should end at ${total}, but is ${found}.`);
  },
  endCode: (name) => `console.log(${name}.balance());`,
};
