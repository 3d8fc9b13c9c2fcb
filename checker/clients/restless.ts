// Schedules with far more spurious wake-ups than a search of all schedules could afford.
import { isOptional, type Move } from "../../kernel/policy";
import { Driver, StepLog } from "../explore/driver";
import { carriedOn } from "../explore/tail";
import type { Witness } from "../explore/witness";
import { seededRandom } from "../random";
import type { Machine } from "../runtime/machine";
import { pick } from "./values";

/** After so many steps with nobody to wake, the run is only finished. */
const LONGEST_CALM = 1000;
/** The chances, at each step, that some sleeper wakes. */
const CHANCES = [0.05, 0.3];

/** Wake-ups at random, which shuffle the queues. Then a `storm` of them for each thread as it sleeps. */
export function* restlessRuns(machine: Machine, storm: number): Iterable<Witness | undefined> {
  for (const chance of CHANCES)
    yield run(machine, (wakeUps, random) =>
      random() < chance ? pick(wakeUps, random) : undefined,
    );
  if (storm === 0) return;
  const woken = new WeakMap<object, number>();
  yield run(machine, (wakeUps) =>
    wakeUps.find(({ slot }) => {
      const thread = machine.kernel.threadAt(slot);
      const times = woken.get(thread) ?? 0;
      return times < storm && woken.set(thread, times + 1);
    }),
  );
}

function run(
  machine: Machine,
  wakeUp: (possible: Move[], random: () => number) => Move | undefined,
): Witness | undefined {
  const log = new StepLog();
  const driver = new Driver(machine, log);
  const random = seededRandom(0);
  for (let calm = 0; !driver.ended && machine.kernel.hasWorkLeft() && calm < LONGEST_CALM; calm++) {
    const { certain, last, options } = driver;
    const spurious = wakeUp(options.moves.filter(isOptional), random);
    if (spurious) calm = 0;
    // A thread runs on until it sleeps again, so that a timeout does not end its wait first.
    const same = certain.find(({ kind, slot }) => kind === "run" && slot === last?.move.slot);
    driver.take(
      spurious ?? same ?? pick(certain, random),
      Math.floor(random() * 2 ** 20),
      "coarse",
    );
  }
  return carriedOn(driver, log);
}
