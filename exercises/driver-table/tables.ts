// The tables of drivers that a board may have.
import { past, within } from "../common/thresholds";

export interface Plan {
  name: string;
  priority: number;
  irq: number | null;
  fails?: boolean;
  /** Its init() blocks until this driver has handled an interrupt. */
  waitsFor?: string;
}

/** The linker's order of these is neither this one nor the alphabet's. */
const NAMES = ["uart2", "uart1", "uart10", "Uart3", "spi", "constructor"];
const ODD_PRIORITIES = [0, -1, -20, 9, 10, 99, 100, 255, 256, 1000];
/** Two of these differ by more than fits in 32 bits, or by less than a float of 32 bits can tell. */
export const FAR_PRIORITIES = [2 ** 31, 2 ** 32, Number.MAX_SAFE_INTEGER].flatMap((end) => [
  end - 1,
  end,
  -end,
]);
const ODD_LINES = [0, 1, 31, 32, 33, 64, 255, 256, 257];
const MOST_DRIVERS = 140;
/** With no lines a table can be longer, and a quadratic sort still has steps to spare. */
const MOST_SORTED = 260;

function nameOf(at: number): string {
  return NAMES[at] ?? `dev${at}`;
}

export function inStartOrder(table: Plan[]): Plan[] {
  const byLinker = (a: Plan, b: Plan): number => (`${a.name}_` < `${b.name}_` ? -1 : 1);
  return [...table].sort((a, b) => a.priority - b.priority || byLinker(a, b));
}

/** A driver waits only for an earlier one that is ready, and on another line. */
export function isLegal(table: Plan[]): boolean {
  return inStartOrder(table).every(
    (plan, at, order) =>
      !plan.waitsFor ||
      order.slice(0, at).some((other) => other.name === plan.waitsFor && canWait(plan, other)),
  );
}

function canWait(plan: Plan, earlier: Plan): boolean {
  return !earlier.fails && earlier.irq !== null && earlier.irq !== plan.irq;
}

/** Every table of `size` drivers, each with one of these sets of fields. By default they start in turn. */
export function everyTable(size: number, kinds: Partial<Plan>[]): Plan[][] {
  if (size === 0) return [[]];
  const plain = { name: nameOf(size - 1), priority: size, irq: null };
  return everyTable(size - 1, kinds).flatMap((table) =>
    kinds.map((kind) => [...table, { ...plain, ...kind }]),
  );
}

/** The table with its last driver waiting, for each driver that it may wait for. */
export function withWaits(table: Plan[]): Plan[][] {
  const last = table[table.length - 1];
  return table
    .slice(0, -1)
    .filter((earlier) => canWait(last, earlier))
    .map(({ name }) => [...table.slice(0, -1), { ...last, waitsFor: name }]);
}

/** More drivers than any of the `numbers`: all on one line, each on its own, and all failing but the last or the first. */
export function crowdedTables(numbers: number[]): Plan[][] {
  const size = past(numbers, 10, MOST_DRIVERS - 2);
  const table = (fields: (at: number) => Partial<Plan>): Plan[] =>
    Array.from({ length: size }, (_, at) => ({
      name: nameOf(at),
      priority: at,
      irq: 3,
      ...fields(at),
    }));
  return [
    table(() => ({})),
    table((irq) => ({ irq })),
    ...[size - 1, 0].map((ready) => table((at) => (at === ready ? {} : { fails: true }))),
  ];
}

/**
 * Tables whose priorities fall by ones along the section, near 0 and near the ends of their range.
 * A sort key that packs priority and place loses one to the other there. `numbers` suggest a size.
 */
export function fallingTables(numbers: number[]): Plan[][] {
  const own = within(numbers, 7, MOST_SORTED).slice(-1);
  const { MAX_SAFE_INTEGER: end } = Number;
  return [3, 6, 45, ...own.map((n) => n + 2)].flatMap((size) => {
    const plans = Array.from({ length: size }, (_, at) => ({
      name: nameOf(at),
      priority: 0,
      irq: null,
    }));
    const falling = (from: number, fall: (at: number) => number): Plan[] =>
      inStartOrder(plans).map((plan, at) => ({ ...plan, priority: from - fall(at) }));
    return [
      falling(end, (at) => at),
      falling(size - end, (at) => at),
      ...[end, 1].map((from) => falling(from, (at) => Number(at >= size / 2))),
    ];
  });
}

/** `numbers` suggest its size, its priorities and its lines. */
export function randomTable(random: () => number, numbers: number[]): Plan[] {
  const below = (count: number): number => Math.floor(random() * count);
  const oneOf = <T>(items: T[]): T => items[below(items.length)];
  const near = numbers
    .filter((n) => Number.isInteger(n) && Math.abs(n) <= 1000)
    .flatMap((n) => [n - 1, n, n + 1]);
  const scaled = numbers
    .flatMap((n) => [n - 1, n, n + 1, Math.floor(n / 2), 2 * n, -n - 1, -2 * n - 1])
    .filter(Number.isSafeInteger);
  const some = (odd: number[], own: number[], count: number): number[] =>
    Array.from({ length: count }, () => oneOf(own.length > 0 && below(3) === 0 ? own : odd));
  const large = near.filter((n) => n > 6 && n <= MOST_DRIVERS / 2).map((n) => 2 * n);
  const size = below(4) > 0 ? 2 + below(7) : oneOf([20, 40, ...large]);
  const base = oneOf(ODD_PRIORITIES);
  const priorities = below(2)
    ? [base, base + 1]
    : some(below(3) ? ODD_PRIORITIES : FAR_PRIORITIES, scaled, 2 + below(5));
  const lines = some(ODD_LINES, near, 1 + below(size)).map(Math.abs);
  const failing = oneOf([0, 0.2, 0.5]);
  const table = Array.from({ length: size }, (_, at): Plan => ({
    name: nameOf(at),
    priority: oneOf(priorities),
    irq: below(5) > 0 ? oneOf(lines) : null,
    ...(random() < failing && { fails: true }),
  }));
  return inStartOrder(table).map((plan, at, order) => {
    const earlier = order[below(at)];
    const waits = at > 0 && below(3) === 0 && canWait(plan, earlier);
    return waits ? { ...plan, waitsFor: earlier.name } : plan;
  });
}

/** The table with fewer drivers, or with one that does less. */
export function simplerTables(table: Plan[]): Plan[][] {
  const found: Plan[][] = [];
  for (let size = Math.max(1, table.length >> 1); size > 0; size >>= 1) {
    for (let at = 0; at < table.length; at += size)
      found.push([...table.slice(0, at), ...table.slice(at + size)]);
  }
  for (const plan of table) {
    const { name, priority, irq, fails, waitsFor } = plan;
    if (fails || waitsFor || irq !== null) {
      const plainer = { name, priority, irq: fails || waitsFor ? irq : null };
      found.push(table.map((each) => (each === plan ? plainer : each)));
    }
  }
  return found;
}
