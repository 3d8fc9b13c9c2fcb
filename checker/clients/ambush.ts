// Schedules for what shows only after a thread has spun, lost races or stood still for long.
import type { ThreadModel } from "../../kernel/thread";
import { Driver, StepLog } from "../explore/driver";
import { carriedOn } from "../explore/tail";
import type { Witness } from "../explore/witness";
import { seededRandom } from "../random";
import { answerRow, type Frame, innermostOf } from "../runtime/frame";
import type { Machine } from "../runtime/machine";
import type { Grain } from "../runtime/pacer";
import type { Director } from "./director";

/** After how many steps the rival is stalled, for the victim to spin. */
export const STALLS = [2, 3, 4, 5, 6, 8];
/** A place is rare if the victim first gets there after this many steps at known ones. */
const RUT = 8;
export const STEPS_PER_TRY = 4;
/** How far the victim gets into the branch, and the rival after it, before the victim goes on. */
const LEADS = [1, 0, 2];
const LONGEST_REPLY = 16;
const LONGEST_CALL = 200;
/** How many steps the victim of a contest takes before a rival overtakes it again. */
export const STRIDES = [1, 2, 3];
const LONGEST_STALL = 2_000_000;
const SCUFFLES = 30;
/** Every schedule repeats the spin, so a long one gets fewer. */
const MOST_STEPS = 400_000;

/** One run, in which the victim and its rival move only when told to. */
class Duel {
  readonly log = new StepLog();
  readonly driver: Driver;
  private readonly victim: number;

  constructor(
    machine: Machine,
    private readonly director: Director,
  ) {
    const driver = (this.driver = new Driver(machine, this.log));
    const mains = (): number =>
      driver.certain.findIndex(({ slot }) => slot === machine.kernel.main.slot);
    const goesOn = (): boolean => !driver.ended && this.log.steps.length < MOST_STEPS;
    while (goesOn() && (!director.hasBegunLastPart || mains() >= 0))
      driver.take(driver.certain[Math.max(0, mains())], 0, "coarse");
    this.victim = driver.certain[0]?.slot;
  }

  /** Undefined once it has finished. */
  get victimThread(): ThreadModel | undefined {
    return this.driver.machine.kernel.threads.find(({ slot }) => slot === this.victim);
  }

  /** Says whether that side could take all the steps. */
  move(side: "victim" | "rival", steps: number, grain: Grain): boolean {
    const { driver } = this;
    for (let count = 0; count < steps; count++) {
      const move = driver.certain.find(
        ({ slot }) => (slot === this.victim) === (side === "victim"),
      );
      if (driver.ended || !move) return false;
      driver.take(move, 0, grain);
    }
    return true;
  }

  /** Lets the rival finish this many calls. A coarse step could run on into the next. */
  overtake(calls: number): void {
    const until = this.director.returns + calls;
    for (let left = LONGEST_CALL; this.director.returns < until && left > 0; left--)
      if (!this.move("rival", 1, "fine")) return;
  }

  /** Moves the victim to a rare place in the answer, and says how many steps that took. */
  spin(most: number, afterEach: (steps: number) => void = () => {}): number | undefined {
    const seen = new Set<string>();
    for (let steps = 1, lastNew = 0; steps <= most; afterEach(steps++)) {
      if (!this.move("victim", 1, "coarse")) return undefined;
      const frame = innermostOf(this.victimThread?.context as Frame | undefined, "answer");
      if (!frame) return undefined;
      if (seen.size === seen.add(`${answerRow(frame)}:${frame.pc}`).size) continue;
      if (steps - lastNew > RUT) return steps;
      lastNew = steps;
    }
    return undefined;
  }
}

/** The victim spins up to `tries` times. If that takes it somewhere new, the rival strikes there. */
export function* ambushes(
  machine: Machine,
  director: Director,
  tries: number,
): Iterable<Witness | undefined> {
  const stalled = (stall: number): Duel => {
    const duel = new Duel(machine, director);
    duel.move("rival", stall, "coarse");
    return duel;
  };
  let left = MOST_STEPS;
  for (const stall of STALLS) {
    const spin = left > 0 && stalled(stall).spin(tries * STEPS_PER_TRY);
    if (!spin) continue;
    for (const lead of LEADS) {
      for (let reply = 0; reply <= LONGEST_REPLY && left > 0; reply++) {
        const duel = stalled(stall);
        duel.move("victim", spin + lead, "coarse");
        duel.move("rival", reply, "fine");
        duel.move("victim", 2 * LONGEST_REPLY, "fine");
        left -= duel.log.steps.length;
        yield duel.driver.broken ? { turns: duel.log.steps, claim: "fair" } : undefined;
      }
    }
  }
}

/** The victim loses up to `tries` races. If that takes it somewhere new, the two go on at random. */
export function* scuffles(
  machine: Machine,
  director: Director,
  tries: number,
): Iterable<Witness | undefined> {
  let left = MOST_STEPS;
  for (const [stride, lead] of STRIDES.flatMap((stride) => LEADS.map((lead) => [stride, lead]))) {
    for (let seed = 0; seed < SCUFFLES && left > 0; seed++) {
      const duel = new Duel(machine, director);
      const lose = (steps: number): unknown =>
        steps > lead && (steps - lead) % stride === 0 && duel.overtake(1);
      if (!duel.spin(tries * STEPS_PER_TRY, lose)) break;
      const random = seededRandom(seed);
      for (let turn = 0; turn < LONGEST_REPLY; turn++) {
        if (random() < 0.5) duel.overtake(Math.floor(random() * 4));
        else duel.move("rival", Math.floor(random() * 4), "fine");
        duel.move("victim", 1, seed % 3 ? "coarse" : "fine");
      }
      yield carriedOn(duel.driver, duel.log);
      left -= duel.log.steps.length;
    }
  }
}

/** The victim stops after each of its first `stalls` steps, until the rival has nothing left to do. */
export function* stalledRuns(
  machine: Machine,
  director: Director,
  stalls: number,
): Iterable<Witness | undefined> {
  for (let stall = 1; stall <= stalls; stall++) {
    const duel = new Duel(machine, director);
    if (!duel.move("victim", stall, "coarse") || !duel.victimThread) return;
    duel.move("rival", LONGEST_STALL, "coarse");
    yield carriedOn(duel.driver, duel.log);
  }
}
