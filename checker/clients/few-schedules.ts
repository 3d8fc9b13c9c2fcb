// The schedules of a client that is too long for all of them. No state is hashed, so they are fast.
import { Driver, StepLog } from "../explore/driver";
import type { Exploration } from "../explore/strategies";
import { carriedOn, finishRun } from "../explore/tail";
import type { Witness } from "../explore/witness";
import { seededRandom } from "../random";
import type { Machine } from "../runtime/machine";
import { scriptsOf, sizeOf } from "./client";
import { ambushes, scuffles, stalledRuns, STALLS, STEPS_PER_TRY, STRIDES } from "./ambush";
import type { Director } from "./director";
import type { Contest, Trial } from "./generator";
import { HUGE } from "./patterns";
import { restlessRuns } from "./restless";

/** This many threads at once are a crowd, and are also stalled all together, after so many steps. */
const CROWD = 8;
const CROWD_STALLS = [1, 2];
/** A thread that spins would never stop by itself. */
const LONGEST_SPRINT = 1000;
const STEPS_PER_ROUND = 40;
const BRIEF_ROUNDS = 8;
const MANY_TRIES = 300;

type Few = Exclude<Trial["schedules"], "all">;
type Side = "victim" | "rival";

export function fewSchedules(
  director: Director,
  schedules: Few,
): (machine: Machine) => Exploration {
  return (machine) => {
    let samples = 0;
    let witness: Witness | undefined;
    for (witness of runsOf(machine, director, schedules)) {
      samples++;
      if (witness) break;
    }
    // What must be possible is for a search of all schedules to judge.
    machine.runtime.goals.clear();
    return { coverage: "sampled", explored: { samples }, witness };
  };
}

function runsOf(machine: Machine, director: Director, few: Few): Iterable<Witness | undefined> {
  if (few === "few") return plainRuns(machine, director);
  if ("storm" in few) return restlessRuns(machine, few.storm);
  if ("stalls" in few) return stalledRuns(machine, director, few.stalls);
  return contests(machine, director, few);
}

function* plainRuns(machine: Machine, { client }: Director): Iterable<Witness | undefined> {
  const { forbidSpinning, lockFree } = machine.runtime.options;
  const overlaps = client.parts.some(
    (part, at) =>
      part.kind === "any-together" ||
      scriptsOf(part).length > 1 ||
      (part.kind === "together" && at > 0 && sizeOf(client) < 2 * HUGE),
  );
  // A thread that may spin would never give way to the one that it waits for.
  const claims = overlaps && (forbidSpinning || lockFree) ? ["fair", "greedy"] : ["fair"];
  for (const claim of claims as ("fair" | "greedy")[]) {
    const driver = new Driver(machine);
    yield !finishRun(driver, claim) || driver.broken ? { turns: [], claim } : undefined;
  }
  const [first] = client.parts;
  if (first?.kind === "together" && first.scripts.length >= CROWD)
    for (const steps of CROWD_STALLS) yield stalledCrowd(machine, steps);
}

/** Each thread takes a few steps and no more, so many are about to sleep when the last one comes. */
function stalledCrowd(machine: Machine, steps: number): Witness | undefined {
  const log = new StepLog();
  const driver = new Driver(machine, log);
  const run = (slot: number, most: number): void => {
    for (let count = 0; count < most && !driver.ended; count++) {
      const move = driver.certain.find((each) => each.slot === slot);
      if (!move) return;
      driver.take(move, 0, "coarse");
    }
  };
  run(machine.kernel.main.slot, LONGEST_SPRINT);
  const slots = driver.certain.map(({ slot }) => slot);
  for (const slot of slots) run(slot, slot === slots.at(-1) ? LONGEST_SPRINT : steps);
  return carriedOn(driver, log);
}

/** The victim loses `tries` races in a row, or tries that often while a rival stands still. */
function* contests(
  machine: Machine,
  director: Director,
  { contested: tries, by }: Contest,
): Iterable<Witness | undefined> {
  const last = director.client.parts.at(-1);
  const round = (last && scriptsOf(last)[1]?.calls.length) ?? 1;
  const run = (
    seed: number,
    play: (step: (side: Side) => boolean) => void,
  ): Witness | undefined => {
    const log = new StepLog();
    const driver = new Driver(machine, log);
    const random = seededRandom(seed);
    const take = (index: number): unknown =>
      driver.take(driver.certain[index], Math.floor(random() * 2 ** 20), "coarse");
    const { kernel } = machine;
    const goesOn = (): boolean =>
      !driver.ended && log.steps.length < tries * STEPS_PER_ROUND + 1000;
    const mains = (): number => driver.certain.findIndex(({ slot }) => slot === kernel.main.slot);
    // The parts before the contest, and the main thread until it has started both sides.
    while (goesOn() && (!director.hasBegunLastPart || mains() >= 0)) take(Math.max(0, mains()));
    const victim = driver.certain[0]?.slot;
    const returnsBefore = director.returns;
    play((side) => {
      const at = driver.certain.findIndex(({ slot }) => (slot === victim) === (side === "victim"));
      return goesOn() && at >= 0 && Boolean(take(at));
    });
    // A victim that got through at once has met no limit, and its rivals have far to go.
    const wasBrief = director.returns - returnsBefore <= BRIEF_ROUNDS * round + 1;
    if (by === "races" && tries > MANY_TRIES && wasBrief && !driver.ended) return undefined;
    return carriedOn(driver, log);
  };
  for (const stride of by === "races" ? STRIDES : []) {
    yield run(stride, (step) => {
      for (let steps = 1, moved = true; moved; steps = stride) {
        for (let count = 0; count < steps; count++) moved = step("victim");
        const until = director.returns + round;
        while (moved && director.returns < until && step("rival"));
      }
    });
  }
  if (by === "races") return yield* scuffles(machine, director, tries);
  for (const stall of STALLS) {
    yield run(stall, (step) => {
      for (let count = 0; count < stall; count++) step("rival");
      for (let count = 0; count < tries * STEPS_PER_TRY && step("victim"); count++);
    });
  }
  yield* ambushes(machine, director, tries);
}
