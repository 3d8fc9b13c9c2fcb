// Counters that decide nothing until the very end, and then decide something by one way or another.
import type { Topic } from "./topics";

const COUNTERS: [declares: string, counts: string, reads: string][] = [
  ["0", "count++;", "count"],
  ["{ n: 0 }", "count.n += 1;", "count.n"],
  ["[0, 0]", "count[1]++;", "count[1]"],
  ["''", "count += 'i';", "count"],
  ["new Atomic(0)", "count.add(1);", "count.get()"],
  ["0", "count = ((n) => n + 1)(count);", "count"],
  [
    "new (class { #n = 0; up() { this.#n++; } get n() { return this.#n; } })()",
    "count.up();",
    "count.n",
  ],
];

/** Each is about `$n`. */
const DECISIONS = [
  "$n ? 'some' : 'none'",
  "['none', 'one'][$n]",
  "((n) => n)($n) == 1 ? 'one' : 'other'",
  "Math.min($n, 1) ? 'some' : 'none'",
  "[0, ''].includes($n) ? 'none' : 'some'",
  "({ copy: $n }).copy ? 'some' : 'none'",
  "new Atomic(0).compareAndSet($n, 1) ? 'none' : 'some'",
  "JSON.stringify(count)",
];

export const LATE_COUNTERS: Topic[] = COUNTERS.flatMap(([declares, counts, reads]) =>
  DECISIONS.map((decision) => ({
    declares: [`let count = ${declares};`],
    shows: [decision.replace("$n", reads)],
    uses: { code: [`1${counts}`, `1if (choose(2)) ${counts}`, `1if ($x) ${counts}`] },
  })),
);

/** The same program, but its loops count their passes, so that no state of it comes back. */
export function withIdleCounters(text: string): string {
  const counting = text
    .replaceAll("for (;;) {", "for (let rounds = 0; ; rounds++) {")
    .replace(/(while \((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\));/g, "$1 tally.add(1);");
  return counting === text ? text : `const tally = new Atomic(0); ${counting}`;
}
