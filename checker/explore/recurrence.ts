// Runs the round of a cycle again and again, to see whether it really goes on.
import type { Move } from "../../kernel/policy";
import type { ThreadModel } from "../../kernel/thread";
import { Counters } from "../counters/counters";
import type { Fingerprint } from "../runtime/fingerprint";
import type { Frame } from "../runtime/frame";
import type { Machine, Situation, Step } from "../runtime/machine";
import { Driver } from "./driver";
import { combine, isBadCycle, NO_STEPS, type Treatment, treatmentOf } from "./fairness";
import type { Search } from "./search";
import { STEP_COST } from "./tail";
import { compact, sameMove, type Turn, type Witness } from "./witness";

export type Recurrence =
  /** The state comes back, if need be but for counters that decide nothing. */
  | { lasts: "for ever"; counts: boolean }
  /** The numbers differ, and the round was still the same when the steps ran out. */
  | { lasts: "to the limit"; rounds: number }
  /** Something else happened after so many whole rounds. `turns` lead from the first to there. */
  | { lasts: "a while"; rounds: number; turns: Turn[] };

/** As many as a run has under `explore`, so that a check too outlasts a long but finite retry. */
const STEPS = 10_000_000;
/** Plain accesses use up no steps, so they need a bound of their own. */
const MOST_POINTS = 3_000_000;
/** A turn may take this many points more than at first: to yield at every hundredth try, say. */
const DETOUR = 64;

/** Where a turn leaves its thread, and how often the thread comes by there on the way. */
interface Stop {
  place: number;
  visits: number;
}

/** Leaves the run where it has got to. Returns nothing if the way to the round does not fit. */
export function recurrenceOf(
  search: Search,
  { turns, cycleStart = 0 }: Witness,
): [Recurrence, Driver] | undefined {
  const { runtime } = search.machine;
  const { counters } = runtime;
  try {
    // What a replay concludes must not depend on what a search has learnt.
    runtime.counters = new Counters(runtime.program);
    const run = new Repetition(search, turns.slice(cycleStart));
    const fits = turns.slice(0, cycleStart).every((turn) => run.driver.follow(turn));
    if (!fits || run.driver.failure || cycleStart >= turns.length) return undefined;
    return [run.repeat(runtime.counters), run.driver];
  } finally {
    runtime.counters = counters;
  }
}

class Repetition {
  readonly driver: Driver;
  private readonly machine: Machine;
  private rounds = 0;
  private spent = 0;
  private points = 0;
  private start = "";
  /** By turn, as the first round had them. */
  private readonly stops: Stop[] = [];
  private readonly taken: Turn[] = [];
  // Of the present round.
  private steps: Step[] = [];
  private treatment: Treatment = NO_STEPS;

  constructor(
    private readonly search: Search,
    private readonly round: Turn[],
  ) {
    this.machine = search.machine;
    this.driver = new Driver(this.machine, this);
  }

  after(step: Step, from: Situation): void {
    const { ticks, kernelPoints } = this.machine.runtime.pacer;
    const isSwitch = step.move.slot !== this.steps.at(-1)?.move.slot;
    // As `finishRun` counts, so no run is cut off that it would have let finish.
    this.spent += ticks + (kernelPoints > 0 || isSwitch ? STEP_COST : 0);
    this.points++;
    this.machine.runtime.hasher.work += 20;
    this.steps.push(step);
    this.treatment = combine(this.treatment, treatmentOf(from, step));
  }

  repeat(counters: Counters): Recurrence {
    const { runtime } = this.machine;
    this.start = positions(this.machine);
    this.spent = 0;
    let before = this.machine.fingerprint();
    // One round shows where values go, the next is hashed with that in mind, and the third matches.
    while (this.rounds < 4) {
      if (!this.goesRound()) return this.stopped();
      const state = this.machine.fingerprint();
      const counts = counters.hasMasks;
      if (isSame(before, state) && !counters.disproved) return { lasts: "for ever", counts };
      counters.review();
      before = state;
    }
    runtime.counters = undefined;
    while (this.spent <= (runtime.options.maxSteps ?? STEPS)) {
      if (!this.goesRound() || this.points > MOST_POINTS) return this.stopped();
      this.search.reportProgress();
    }
    return { lasts: "to the limit", rounds: this.rounds };
  }

  private goesRound(): boolean {
    this.steps = [];
    this.treatment = NO_STEPS;
    const isAlike =
      this.round.every((turn, index) => this.takes(turn, index)) &&
      !this.driver.failure &&
      isBadCycle(this.treatment, this.search.anyCycleIsBad) &&
      positions(this.machine) === this.start;
    for (const turn of compact({ turns: this.steps, claim: "fair" }).turns) this.taken.push(turn);
    if (isAlike) this.rounds++;
    return isAlike;
  }

  /** In the first round a turn is as long as it says. Later it lasts until it is at the same stop. */
  private takes({ move, points, choice }: Turn, index: number): boolean {
    const { driver } = this;
    const stop = this.stops.at(index);
    const places: number[] = [];
    let visits = 0;
    for (let passed = 0; passed < points + (stop ? DETOUR : 0) || places.length === 0;) {
      const next = driver.options.moves.find((other) =>
        places.length === 0 ? sameMove(other, move) : goesOn(other, move.slot),
      );
      if (!next || driver.failure) return false;
      passed += Math.max(1, driver.take(next, choice, "fine").points);
      const thread = this.machine.kernel.threads.find(({ slot }) => slot === move.slot);
      places.push(thread ? placeOf(thread) : -1);
      if (stop && places.at(-1) === stop.place && ++visits === stop.visits) return true;
    }
    if (stop) return false;
    const place = places[places.length - 1];
    this.stops.push({ place, visits: places.filter((other) => other === place).length });
    return true;
  }

  private stopped(): Recurrence {
    return { lasts: "a while", rounds: this.rounds, turns: this.taken };
  }
}

export function isSame(first: Fingerprint, second: Fingerprint): boolean {
  return first.a === second.a && first.b === second.b && first.order === second.order;
}

/** A detour may have a short sleep in it. */
function goesOn({ kind, slot }: Move, own: number): boolean {
  return slot === own && (kind === "run" || kind === "timeout");
}

/** Where in its code a thread stands, and whether it is blocked there. */
function placeOf({ status, context }: ThreadModel): number {
  const { code, pc = 0, depth = 0 } = (context ?? {}) as Partial<Frame>;
  return (((code?.id ?? 0) * 2 ** 20 + pc) * 2 ** 14 + depth) * 2 + Number(status === "blocked");
}

function positions({ kernel }: Machine): string {
  const each = kernel.threads.map((thread) => `${thread.slot} ${placeOf(thread)}`);
  return each.sort().join();
}
