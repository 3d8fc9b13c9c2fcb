// The executors as a student would write them, for the client that a failure shows.
import { MANY } from "./executors";
import { oddCode } from "./odd-values";

/** Joins lines. Each `#` becomes the number of the object called `name`, if there are several. */
export function linesFor(name: string, lines: string[]): string {
  return lines.join("\n").replaceAll("#", name.replace(/\D/g, ""));
}

export function poolCode(workers: number): string[] {
  if (workers === MANY) return ["const pool# = { submit: (job: () => void) => void spawn(job) };"];
  return [
    `const workers# = new Semaphore(${workers});`,
    "const pool# = { submit: (job: () => void) => void spawn(() => { workers#.take(); job(); workers#.give(); }) };",
  ];
}

/** Declares `slow`, which takes until `finish` or `finishAll` is called. */
export const SLOW_CODE = [
  "const [done#, over#] = [new Semaphore(0, 1), new Atomic(false)];",
  "const slow# = () => { done#.take(); if (over#.get()) done#.give(); };",
  "const [finish#, finishAll#] = [() => done#.give(), () => { over#.set(true); done#.give(); settle(); }];",
];

/** A value that may be awkward, as source text. */
export function valueCode(value: unknown): string {
  const odd = oddCode(value);
  if (odd) return odd;
  return typeof value === "string" || typeof value === "object"
    ? JSON.stringify(value)
    : `${value}`;
}
