import { spawn } from "racelab";
import { fail, label } from "racelab/checks";

type ElectionClass = new () => { propose(id: number): number };

/** Returns a way to stand in a new election, which checks each result against those before it. */
function hold(Election: ElectionClass): (id: number) => void {
  const election = label(new Election(), "election");
  const standing: Record<number, boolean> = {};
  let leader: number | undefined;
  return (id) => {
    standing[id] = true;
    const result = election.propose(id);
    if (typeof result !== "number" || !standing[result])
      fail("assertion", `propose(${id}) returns ${result}, who is not a candidate so far.`);
    leader ??= result;
    if (result !== leader)
      fail(
        "assertion",
        `propose(${id}) returns ${result}, but an earlier call returned ${leader}.`,
      );
  };
}

/** In each election, the candidates stand one after another. */
export function inTurn(Election: ElectionClass, elections: number[][]): void {
  for (const ids of elections) {
    const stand = hold(Election);
    for (const id of ids) stand(id);
  }
}

/** Each candidate is a thread. */
export function atOnce(Election: ElectionClass, ids: number[]): void {
  const stand = hold(Election);
  for (const id of ids) spawn(() => stand(id), { name: `candidate ${id}` });
}
