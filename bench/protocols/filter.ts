// The filter lock, Peterson's for N threads, taken twice by each. It races on purpose.
import { assert, Atomic, spawn } from "racelab";

const N = 3;
const ROUNDS = 2;

const level = new Array<number>(N).fill(0);
const victim = new Array<number>(N).fill(0);
const inside = new Atomic(0);

function worker(me: number): void {
  for (let round = 0; round < ROUNDS; round++) {
    for (let at = 1; at < N; at++) {
      level[me] = at;
      victim[at] = me;
      for (let other = 0; other < N; other++) {
        while (other !== me && level[other] >= at && victim[at] === me);
      }
    }
    assert(inside.add(1) === 0);
    inside.add(-1);
    level[me] = 0;
  }
}

export function main(): void {
  for (let me = 0; me < N; me++) spawn(() => worker(me));
}
