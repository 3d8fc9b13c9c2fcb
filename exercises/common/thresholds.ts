// Sizes that the numbers in an answer ask for, so that an answer without any costs little.

export function within(numbers: number[], least: number, most: number): number[] {
  return numbers.filter((n) => Number.isInteger(n) && n >= least && n <= most);
}

/** `least`, or else a count just past the largest of the numbers that is up to `most`. */
export function past(numbers: number[], least: number, most: number): number {
  return Math.max(least, ...within(numbers, 0, most).map((n) => n + 2));
}

/** The two largest of the numbers from `least` to `most`, each with its neighbours. */
export function around(numbers: number[], least: number, most: number): number[] {
  const largest = within(numbers, least, most).slice(-2);
  return [...new Set(largest.flatMap((n) => [n - 1, n, n + 1]))];
}
