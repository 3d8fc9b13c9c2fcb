// Starvation in a finite run. A counter that grows for ever hides a cycle, but not this.
import { Semaphore, settle, spawn } from "racelab";
import { label } from "racelab/checks";

export interface User {
  name: string;
  /** Gets the resource, calls `inside`, and gives the resource back. */
  use(inside: () => void): void;
}

/**
 * Two runners take turns, and each leaves only once the other has had its chance to come back in.
 * Says whether all the `others`, who arrive during the first turn, got in, each within `laps`
 * turns of the one before.
 */
export function servedDuringRelay(runners: [User, User], others: User[], laps: number): boolean {
  let waiting = others.length;
  let lapsWithoutService = 0;
  const served = (): void => {
    waiting--;
    lapsWithoutService = 0;
  };
  const [first, second] = runners.map(({ name, use }) => {
    const come = label(new Semaphore(0), `the cue for ${name} to come`);
    const leave = label(new Semaphore(0), `the cue for ${name} to leave`);
    const run = (): void => {
      for (come.take(); waiting > 0; come.take()) use(() => leave.take());
    };
    spawn(run, { name });
    return { come, leave };
  });
  const cue = (semaphore: Semaphore): void => {
    semaphore.give();
    settle();
  };

  cue(first.come);
  for (const { name, use } of others) {
    spawn(() => use(served), { name });
    settle();
  }
  for (let lap = 0; waiting > 0; lap++) {
    if (lapsWithoutService++ === laps) return false;
    const [going, coming] = lap % 2 === 0 ? [first, second] : [second, first];
    cue(coming.come);
    cue(going.leave);
  }
  for (const { come, leave } of [first, second]) {
    cue(leave);
    cue(come);
  }
  return true;
}
