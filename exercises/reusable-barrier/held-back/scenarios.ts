import { choose, settle, spawn } from "racelab";
import { type BarrierClass, oneByOne, party, rounds } from "../scenarios";

export function crowds(Barrier: BarrierClass): void {
  if (choose(2) === 0) rounds(Barrier, { parties: 4, rounds: 2 });
  else oneByOne(Barrier, 6);
}

/** Threads come to two barriers in turn, so that both have a sleeper at once. */
export function twoBarriers(Barrier: BarrierClass): void {
  const first = party(Barrier, 2, 1, "first");
  const second = party(Barrier, 3, 1, "second");
  let threads = 0;
  for (const body of [second, first, second, first, second]) {
    spawn(body, { name: `thread ${++threads}` });
    settle();
  }
}
