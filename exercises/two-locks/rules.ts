import type { Given, Operation, Outcome, Rules, Values } from "racelab/checks";
import { Bank, NAMES } from "./bank";
import { within } from "../common/thresholds";

interface Books {
  balances: number[];
  /** The account whose lock the clerk has. */
  held?: number;
}

/** Sums of these and small whole numbers are exact, in whatever order an answer adds them up. */
const FRACTIONS = [0.5, 2 ** -10, 1 + 2 ** -40];
const LARGEST = 2 ** 40;

function positions({ ids }: Given): number[] {
  return [...ids.keys()];
}

const account: Values = { plain: positions };
const payment: Record<string, Values> = {
  from: account,
  to: { plain: (given) => positions(given).filter((at) => at !== given.from) },
  amount: { plain: [1, 2], awkward: FRACTIONS, whole: { from: 1, to: LARGEST } },
};

/** Ids that are hard to put in order: as text, in 32 bits, without their sign, roughly, or by a remainder. */
function awkwardIds({ numbers }: Given): number[][] {
  const steps = within(numbers, 2, LARGEST);
  return [
    [9, 10, 100],
    [-1, 1, 0],
    [0.25, 0.5, 0.75],
    [0, Number.MIN_VALUE, 2 * Number.MIN_VALUE],
    [2 ** 53 - 3, 2 ** 53 - 2, 2 ** 53 - 1],
    [-(2 ** 31), 0, 2 ** 31 - 1],
    ...[1, 2, 1.5e9, 2 ** 32, ...steps.slice(-4)].map((step) => [0, step, 2 * step]),
  ].flatMap((ids) => [ids.slice(0, 2), ids, [...ids].reverse()]);
}

/** Whether a chain of transfers that share accounts leads from this one to the clerk. */
function isHeldUp(held: number | undefined, { from, to, pending }: Given): boolean {
  const tied = new Set([held]);
  for (const each of tied)
    for (const other of pending)
      if (other.operation === "transfer" && (other.from === each || other.to === each))
        tied.add(other.from).add(other.to);
  return tied.has(from) || tied.has(to);
}

function transfer(books: Books, given: Given): Outcome<Books> {
  const { from, to, amount } = given;
  const optional = books.held !== undefined && isHeldUp(books.held, given);
  if (books.balances[from] < amount) return { returns: false, optional };
  const balances = [...books.balances];
  balances[from] -= amount;
  balances[to] += amount;
  return { state: { ...books, balances }, returns: true, optional };
}

const pays: Operation<Bank, Books> = {
  values: payment,
  legal: ({ from, to, ids }) => from < ids.length && to < ids.length,
  run: (bank, { from, to, amount }) => bank.pay(from, to, amount),
  code: (_, { from, to, amount }) => `transfer(${NAMES[from]}, ${NAMES[to]}, ${amount})`,
  model: transfer,
};

function toNext({ me, ids }: Given): number[] {
  return [(me + 1) % ids.length];
}

export const rules: Rules<Bank, Books> = {
  name: "bank",
  setup: {
    ids: {
      plain: [
        [10, 0],
        [0, 10],
      ],
      awkward: awkwardIds,
    },
    opening: { plain: [1], awkward: FRACTIONS, whole: { from: 0, to: LARGEST } },
  },
  make: (answer, { ids, opening }) => new Bank(answer, ids, opening),
  code: (_, { ids, opening }) =>
    ids
      .map(
        (id: number, at: number) =>
          `const ${NAMES[at]} = { id: ${id}, lock: new Mutex(), balance: ${opening} };`,
      )
      .join("\n"),
  initial: ({ ids, opening }) => ({ balances: ids.map(() => opening) }),
  roles: {
    client: {},
    owner: { runsAs: "main" },
    neighbour: { count: ({ ids }) => ids.length },
    clerk: { count: 1 },
    auditor: { count: 1 },
  },
  operations: {
    transfer: { ...pays, by: "client" },
    // One thread does not notice a lock that it has kept.
    transferAlone: { ...pays, by: "owner" },
    payNext: {
      ...pays,
      by: "neighbour",
      values: { ...payment, from: { plain: ({ me }) => [me] }, to: { plain: toNext } },
    },
    audit: {
      by: "auditor",
      values: { first: { plain: [0, 1] } },
      legal: ({ ids }) => ids.length === 2,
      run: (bank, { first }) => bank.audit(first),
      code: (_, { first, opening }) => {
        const [one, other] = [NAMES[first], NAMES[1 - first]];
        const test = `assert(A.balance + B.balance === ${2 * opening}); ${other}.lock.unlock();`;
        return `{ if (!${one}.lock.lock(0)) return; if (${other}.lock.lock(0)) { ${test} } ${one}.lock.unlock(); }`;
      },
    },
    hold: {
      by: "clerk",
      values: { account },
      legal: ({ mine, account, ids }) => mine === 0 && account < ids.length,
      after: ({ account, result }) => ({ account, seen: result }),
      run: (bank, { account }) => bank.hold(account),
      code: (_, { account }) => `${NAMES[account]}.lock.lock()`,
      at: "return",
      model: ({ balances }, { account }) => ({ state: { balances, held: account } }),
    },
    release: {
      by: "clerk",
      legal: ({ mine }) => mine !== 0,
      after: () => 0,
      run: (bank, { mine }) => bank.release(mine.account, mine.seen),
      code: (_, { mine }) => `${NAMES[mine.account]}.lock.unlock()`,
      at: "call",
      model: ({ balances }) => ({ state: { balances } }),
    },
  },
  atRest: (bank) => bank.expectBalances(),
  atEnd: (bank) => bank.visitLocks(),
};
