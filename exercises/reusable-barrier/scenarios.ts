import { choose, settle, spawn } from "racelab";
import { fail, label, note } from "racelab/checks";

export type BarrierClass = new (parties: number) => { arrive(): void };

/** Makes a barrier, and returns a body for each of its threads to run. */
export function party(
  Barrier: BarrierClass,
  parties: number,
  rounds: number,
  name = "barrier",
): () => void {
  const barrier = label(new Barrier(parties), name);
  const arrived = new Array<number>(rounds).fill(0);
  return () => {
    for (let round = 0; round < rounds; round++) {
      if (rounds > 1) note(`arrives in round ${round + 1}`);
      arrived[round]++;
      barrier.arrive();
      if (arrived[round] === parties) continue;
      fail(
        "assertion",
        `A thread left round ${round + 1} when only ${arrived[round]} of ${parties} had arrived in it.`,
      );
    }
  };
}

/** All threads run freely, at one of the sizes. */
export function rounds(
  Barrier: BarrierClass,
  ...sizes: { parties: number; rounds: number }[]
): void {
  const size = sizes[sizes.length > 1 ? choose(sizes.length) : 0];
  const body = party(Barrier, size.parties, size.rounds);
  for (let i = 1; i <= size.parties; i++) spawn(body, { name: `thread ${i}` });
}

/** Each thread comes only when those before it are asleep. */
export function oneByOne(Barrier: BarrierClass, parties: number): void {
  const body = party(Barrier, parties, 1);
  for (let i = 1; i <= parties; i++) {
    spawn(body, { name: `thread ${i}` });
    settle();
  }
}
