// The calls that main, or a callback, may make on the timers, and the times to start them with.
import type { Given, Values } from "racelab/checks";
import type { Change } from "./referee";

export const NEWEST = -1;
const WRAPS = [8, 10, 16, 32, 64, 100, 128, 256];

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}

export function pick<T>(items: T[], random: () => number): T {
  return items[Math.floor(random() * items.length)];
}

export function changesTo(timer: number): Change[] {
  return [
    ["stop", timer],
    ["delete", timer],
    ["start", timer, 1, 0],
    ["start", timer, 2, 1],
  ];
}

/** Each list of changes alone or, with `twice`, each two in a row. */
export function plansOf(steps: Change[][], twice: boolean): Change[][] {
  return twice ? steps.flatMap((one) => steps.map((other) => [...one, ...other])) : steps;
}

/** One call on one of the first timers or the newest, or a new timer. It may share a callback. */
export function anyChanges(random: () => number, { timers, callbacks }: Given): Change[] {
  const start = (timer: number): Change => [
    "start",
    timer,
    pick([1, 1, 1, 2, 2, 3, 5], random),
    pick([0, 0, 1, 1, 2, 3], random),
  ];
  const timer = pick([...upTo(timers), NEWEST], random);
  const create: Change = ["create", pick(upTo(callbacks + 1), random)];
  const rest: Change[][] = [
    [["stop", timer]],
    [["delete", timer]],
    [create],
    [create, start(NEWEST)],
  ];
  return random() < 0.5 ? [start(timer)] : pick([[["stop", timer]], ...rest], random);
}

export function fewerChanges(changes: Change[]): Change[][] {
  if (changes.length < 2) return [];
  const half = changes.length >> 1;
  const singles = changes.length > 16 ? [] : changes.map((_, at) => changes.toSpliced(at, 1));
  return [changes.slice(0, half), changes.slice(half), ...singles];
}

function ownNumbers({ numbers }: Given, from: number, to: number): number[] {
  return (numbers as number[]).filter((n) => Number.isInteger(n) && n >= from && n <= to);
}

/** A delay or a period. A drawn one is near a size that a wheel or a counter may have, or twice that. */
export function ticks(from: number): Values<number> {
  return {
    plain: [from, from + 1, from + 2],
    whole: { from, to: 2 ** 33 },
    random(random, given) {
      if (random() < 0.3) return from + pick(upTo(4), random);
      const own = ownNumbers(given, 4, 5000);
      const size = pick(own.length > 0 && random() < 0.6 ? own : WRAPS, random);
      return pick([size - 1, size, size, size + 1, 2 * size, 2 * size + 1], random);
    },
  };
}

/** A drawn count is past `least`, and past each number in the answer up to `most`. */
export function count(least: number, most: number): Values<number> {
  return {
    plain: [1, 2],
    whole: { from: 1, to: most },
    random: (_random, given) => Math.max(least, ...ownNumbers(given, least, most)) + 2,
  };
}
