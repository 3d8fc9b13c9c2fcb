import type { Machine } from "../runtime/machine";
import { Driver, StepLog } from "./driver";
import { compact, type Turn, type Witness } from "./witness";

/** The scheduling points of all attempts together. */
const MOST_POINTS = 60_000;

/** A turn that is this much longer lets its thread run on. */
const UNTIL_IT_BLOCKS = 300;

interface Outcome {
  turns: Turn[];
  kind: string;
  preemptions: number;
  points: number;
}

/**
 * Simplifies a failing schedule when the search for the simplest is slow. It leaves out
 * threads, and joins a thread's turns, for as long as the same kind of failure remains.
 */
export function shrink(machine: Machine, witness: Witness): Witness & { preemptions?: number } {
  const budget = { points: MOST_POINTS };
  let best = witness.claim === "ends" ? attempt(machine, witness.turns, 0, budget) : undefined;
  if (!best) return witness;
  for (let improved = true; improved;) {
    improved = false;
    for (const turns of simplifications(best.turns)) {
      if (budget.points <= 0) break;
      const tried = attempt(machine, turns, best.points * 2, budget);
      if (
        tried?.kind !== best.kind ||
        (tried.preemptions - best.preemptions || tried.points - best.points) >= 0
      )
        continue;
      best = tried;
      improved = true;
      break;
    }
  }
  return { turns: best.turns, claim: "ends", preemptions: best.preemptions };
}

function* simplifications(turns: Turn[]): Generator<Turn[]> {
  const slots = [...new Set(turns.map(({ move }) => move.slot))];
  for (let size = Math.ceil(slots.length / 2); size >= 1; size >>= 1) {
    for (let at = 0; at < slots.length; at += size) {
      const dropped = slots.slice(at, at + size);
      yield turns.filter(({ move }) => !dropped.includes(move.slot));
    }
  }
  for (let index = 0; index < turns.length; index++) {
    yield turns.with(index, { ...turns[index], points: turns[index].points + UNTIL_IT_BLOCKS });
    const later = turns.findIndex(
      ({ move }, at) => at > index && move.slot === turns[index].move.slot,
    );
    if (later < 0) continue;
    const [before, between, after] = [
      turns.slice(0, index),
      turns.slice(index + 1, later),
      turns.slice(later + 1),
    ];
    yield [...before, turns[index], turns[later], ...between, ...after];
    yield [...before, ...between, turns[index], turns[later], ...after];
  }
}

/** Follows the turns that fit, and goes on from there without preempting. */
function attempt(
  machine: Machine,
  turns: Turn[],
  mostPoints: number,
  budget: { points: number },
): Outcome | undefined {
  const log = new StepLog();
  const taken = log.steps;
  const driver = new Driver(machine, log);
  for (const turn of turns) driver.follow(turn);
  while (!driver.ended && taken.length < mostPoints) {
    const { certain, last } = driver;
    driver.take(certain.find(({ slot }) => slot === last?.holder) ?? certain[0], 0, "fine");
  }
  budget.points -= taken.length;
  if (!driver.broken) return undefined;
  const { preemptions, failure } = driver;
  const { turns: joined } = compact({ turns: taken, claim: "ends" });
  return { turns: joined, kind: failure?.kind ?? "deadlock", preemptions, points: taken.length };
}
