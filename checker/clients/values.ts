// Which values a parameter takes: plain ones, awkward ones, and those that the answer suggests.
import { distinct, literal } from "./literal";
import type { Given, Values } from "./rules";

/** What the answer's own source suggests. */
export interface Suggestions {
  readonly numbers: number[];
  readonly texts: string[];
}

/** The only values of some parameters, by name. */
export type Fixed = Record<string, unknown[]>;

/** Where a sign, a power of two or a width of C's changes what code does. */
const EDGES = [0, -1, 3, 256, 257, 65_536, 65_537, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32 + 1];
/** Nearly any cleaning, escaping or encoding of text changes this one. */
const MOTLEY = 'e\u0301\u00e9\ufb01\u{1f600}\ud800\t\n\0  <"%20+$&\\';
const AWKWARD_TEXTS = [
  "",
  " ",
  "0",
  "A",
  "a ",
  "constructor",
  "__proto__",
  "a,b",
  "undefined",
  MOTLEY,
];
const AWKWARD_VALUES = [0, "", null, undefined, false, NaN, -1, 0.5, "1", [], [1, 2], {}];
/** So that a table of constants in an answer does not multiply the time of its checks. */
const MOST_SUGGESTED = 8;

function listed<T>(values: T[] | ((given: Given) => T[]) | undefined, given: Given): T[] {
  return typeof values === "function" ? values(given) : (values ?? []);
}

export function plainValues(name: string, values: Values, fixed: Fixed, given: Given): unknown[] {
  return Object.hasOwn(fixed, name) ? fixed[name] : listed(values.plain, given);
}

/** The whole numbers from `from` to `to` that the answer names, the largest kept. */
export function suggested({ numbers }: Suggestions, from: number, to: number): number[] {
  return numbers.filter((n) => Number.isInteger(n) && n >= from && n <= to).slice(-MOST_SUGGESTED);
}

export function awkwardValues(values: Values, hints: Suggestions, setup: Given): unknown[] {
  const found: unknown[] = [...listed(values.awkward, { ...setup, numbers: hints.numbers })];
  if (values.whole) {
    const { from, to } = values.whole;
    const near = suggested(hints, from - 1, to + 1).flatMap((n) =>
      // A test is often of one less than the value, such as all the others or what is missing.
      n > 4 ? [n - 1, n, n + 1, n + 2] : [n - 1, n, n + 1],
    );
    const halves = suggested(hints, 2 * from, 2 * to).flatMap((n) => (n % 2 === 0 ? n / 2 : []));
    const inRange = [from, to, ...EDGES, ...near, ...halves].filter((n) => n >= from && n <= to);
    found.push(...inRange.sort((a, b) => Math.abs(a) - Math.abs(b)));
  }
  const texts = hints.texts.slice(0, MOST_SUGGESTED);
  if (values.any === "value") found.push(...AWKWARD_VALUES, ...texts);
  if (values.any === "text") {
    const lengths = suggested(hints, 2, 1024).map((length) => "a".repeat(length + 1));
    found.push(...AWKWARD_TEXTS, ...texts, ...lengths);
  }
  return distinct(found);
}

/** Of the awkward values, those that `hints` point at, if there are any. */
export function aimedValues(values: Values, hints: Suggestions, setup: Given): unknown[] {
  const all = awkwardValues(values, hints, setup);
  const isAimed = (value: unknown): boolean =>
    hints.texts.includes(value as string) ||
    (typeof value === "number" && hints.numbers.some((n) => Math.abs(n - value) <= 1));
  // A test for equality needs the very number, so that is drawn more often than its neighbours.
  const exact = all.filter((value) => hints.numbers.includes(value as number));
  return all.some(isAimed) ? [...all.filter(isAimed), ...exact, ...exact, ...exact] : all;
}

/** Every way to give each parameter one of its values. Later ones see the earlier. */
export function combinations(
  parameters: Record<string, Values> = {},
  given: Given,
  valuesOf: (name: string, values: Values, given: Given) => unknown[],
): Given[] {
  return Object.entries(parameters).reduce<Given[]>(
    (all, [name, values]) =>
      all.flatMap((some) =>
        valuesOf(name, values, { ...given, ...some }).map((value) => ({ ...some, [name]: value })),
      ),
    [{}],
  );
}

export function pick<T>(items: readonly T[], random: () => number): T {
  return items[Math.floor(random() * items.length)];
}

/** Values to try in place of `value`, simplest first. Each is simpler, so that shrinking ends. */
export function simplerValues(values: Values, value: unknown, given: Given): unknown[] {
  const plain = listed(values.plain, given);
  const at = plain.findIndex((other) => literal(other) === literal(value));
  const earlier = (at < 0 ? plain : plain.slice(0, at)).slice(0, 2);
  if (at >= 0) return earlier;
  const { whole } = values;
  const smaller =
    whole && typeof value === "number" && value > 1
      ? [Math.ceil(value / 2), value - 1].filter((n) => n >= whole.from)
      : [];
  return [...earlier, ...smaller, ...(values.simpler?.(value) ?? [])];
}
