// expect: passed
// Two threads that add different keys, or different elements, do not race.
import { spawn } from "racelab";

const results: number[] = [];
const table: Record<string, number> = {};

export function main(): void {
  for (const me of [0, 1]) {
    spawn(() => {
      results[me] = me;
      table[`thread ${me}`] = me;
    });
  }
}
