import type { Move } from "../../kernel/policy";
import type { ThreadModel } from "../../kernel/thread";
import { Counters } from "../counters/counters";
import { Driver } from "../explore/driver";
import {
  combine,
  isAmong,
  isBadCycle,
  NO_STEPS,
  type Treatment,
  treatmentOf,
} from "../explore/fairness";
import { recurrenceOf } from "../explore/recurrence";
import type { Search } from "../explore/search";
import { finishRun } from "../explore/tail";
import { blockedForGood } from "../explore/wakeable";
import { sameMove, type Turn, type Witness } from "../explore/witness";
import { type Access, Footprint } from "../runtime/footprints";
import { answerRow, type Frame } from "../runtime/frame";
import type { Situation, Step } from "../runtime/machine";
import type { Trace } from "../trace";
import type { Evidence } from "../verdict";
import { assemble, type Marks } from "./assemble";
import * as diagnose from "./diagnose";
import type { Entry } from "./entry";
import { Recorder } from "./recorder";

export interface Replayed {
  trace: Trace;
  diverged: boolean;
  preemptions: number;
  found?: diagnose.Diagnosis & { evidence?: Evidence[]; located?: boolean };
}

/** Runs a witness with no merging of steps, and sees for itself whether it breaks the program. */
export function replay(search: Search, given: Witness, lineOf: diagnose.LineOf): Replayed {
  const witness = given.claim === "cycle" ? repeated(search, given) : given;
  const first = new Playback(search, witness, 0);
  const { count, entries } = first.recorder;
  // Only now is it known where the end of a long run begins.
  return (count > entries.length ? new Playback(search, witness, count) : first).conclude(lineOf);
}

/** A cycle with what comes of repeating it. If that is something else, all the way there. */
function repeated(search: Search, witness: Witness): Witness {
  const recurrence = witness.recurrence ?? recurrenceOf(search, witness)?.[0];
  if (recurrence?.lasts !== "a while") return { ...witness, recurrence };
  const { turns, cycleStart = 0 } = witness;
  if (recurrence.rounds === 0) return { turns, claim: "fair" };
  return { turns: [...turns.slice(0, cycleStart), ...recurrence.turns], claim: "fair" };
}

class Playback {
  readonly recorder: Recorder;
  private readonly driver: Driver;
  private readonly marks: Marks = {};
  private diverged = false;
  /** Those on the way to the race or the cycle. */
  private preemptions: number | undefined;
  /** What the steps of the cycle add up to, once it has begun. */
  private repeat: { treatment: Treatment; running: Set<ThreadModel> } | undefined;

  constructor(
    private readonly search: Search,
    private readonly witness: Witness,
    total: number,
  ) {
    const { machine } = search;
    this.recorder = new Recorder(machine.runtime, total);
    machine.runtime.counters =
      witness.claim === "cycle" ? new Counters(machine.runtime.program) : undefined;
    this.driver = new Driver(machine, this);
    machine.runtime.observer = this.recorder;
    try {
      this.play();
    } finally {
      machine.runtime.observer = undefined;
    }
  }

  before(move: Move): void {
    this.recorder.before(move);
    this.repeat?.running.add(this.search.machine.kernel.threadAt(move.slot));
  }

  after(step: Step, from: Situation): void {
    this.recorder.after(step);
    if (this.repeat)
      this.repeat.treatment = combine(this.repeat.treatment, treatmentOf(from, step));
  }

  private follow(turns: Turn[]): boolean {
    this.diverged ||= !turns.every((turn) => this.driver.follow(turn));
    return !this.diverged && !this.driver.failure;
  }

  private play(): void {
    const { turns, claim, cycleStart = 0 } = this.witness;
    if (claim === "race") {
      if (this.follow(turns.slice(0, -2)) && this.races(turns.slice(-2))) return;
    } else if (claim === "cycle") {
      if (this.follow(turns.slice(0, cycleStart)) && this.repeats(turns.slice(cycleStart))) return;
    } else {
      this.follow(turns);
    }
    this.preemptions = undefined;
    this.marks.endless = !finishRun(this.driver, claim === "greedy" ? "greedy" : "fair");
  }

  private races(pair: Turn[]): boolean {
    const { driver, recorder } = this;
    const { runtime } = this.search.machine;
    const next = [...driver.options.moves, ...driver.options.stalled];
    if (pair.length < 2 || !pair.every(({ move }) => next.some((other) => sameMove(other, move)))) {
      return !(this.diverged = true);
    }
    // An object that is first seen in a step counts as made in it, and so as private.
    this.search.machine.fingerprint();
    const earlier = (runtime.footprint = new Footprint());
    const from = recorder.entries.length;
    const threads = pair.map(({ move }) => runtime.kernel.threadAt(move.slot));
    driver.follow(pair[0]);
    this.preemptions = driver.preemptions;
    const later = (runtime.footprint = new Footprint());
    // The second thread stops at the access. It may even have lost its CPU to the first.
    let found: [Access, Access] | undefined;
    for (let point = 0; point < pair[1].points && !found && !driver.failure; point++) {
      const move =
        point === 0 ? pair[1].move : { ...pair[1].move, kind: "run" as const, target: -1 };
      if (
        threads[1].status === "finished" ||
        (threads[1].status === "blocked" && move.kind === "run")
      )
        break;
      driver.take(move, pair[1].choice, "fine");
      found = earlier.raceWith(later);
    }
    runtime.footprint = undefined;
    if (!found || driver.failure) return false;
    const entryOf = (access: Access, thread: ThreadModel): Entry =>
      recorder.entries
        .slice(from)
        .findLast((entry) => entry.site === access.site && entry.thread === thread) ??
      recorder.accessed(access, thread);
    this.marks.race = [entryOf(found[0], threads[0]), entryOf(found[1], threads[1])];
    return true;
  }

  private repeats(turns: Turn[]): boolean {
    const { recurrence } = this.witness;
    if (!recurrence) return false;
    // So that `blockedForGood` can leave out the counters that this round shows.
    this.search.machine.fingerprint();
    this.preemptions = this.driver.preemptions;
    const cycleStart = this.recorder.entries.length;
    const repeat = (this.repeat = { treatment: NO_STEPS, running: new Set() });
    const followed = this.follow(turns);
    this.repeat = undefined;
    if (!followed || !isBadCycle(repeat.treatment, this.search.anyCycleIsBad)) return false;
    if (recurrence.lasts === "to the limit") this.marks.rounds = recurrence.rounds;
    if (recurrence.lasts === "for ever" && recurrence.counts) this.marks.counts = true;
    this.repeat = repeat;
    this.marks.cycleStart = cycleStart;
    return true;
  }

  conclude(lineOf: diagnose.LineOf): Replayed {
    const trace = assemble(this.recorder, this.marks);
    const { diverged, driver } = this;
    return {
      trace,
      diverged,
      preemptions: this.preemptions ?? driver.preemptions,
      found: this.diagnosis(trace, lineOf),
    };
  }

  private blockedForGood(threads: ThreadModel[]): ThreadModel[] {
    const { counters } = this.search.machine.runtime;
    counters?.settle();
    const stuck = blockedForGood(this.search, threads);
    return counters?.disproved ? [] : stuck;
  }

  private diagnosis(trace: Trace, lineOf: diagnose.LineOf): Replayed["found"] {
    const { driver, repeat, search } = this;
    const threads = [...this.recorder.threads.keys()];
    const { failure } = driver;
    if (failure) {
      const { kind, message, evidence } = failure;
      const row = this.recorder.rowOf(failure);
      return {
        kind,
        message,
        evidence,
        row: row ?? diagnose.suspectRow(trace, kind),
        located: row !== undefined,
      };
    }
    if (this.marks.race) return diagnose.race(trace, lineOf);
    const blocked = threads.filter(
      (thread, at) => !thread.server && trace.ending[at].status === "blocked",
    );
    const indexes = (some: Iterable<ThreadModel>): number[] =>
      [...some].map((thread) => threads.indexOf(thread));
    if (repeat) {
      const idle = blocked.filter(
        (thread) =>
          !repeat.running.has(thread) &&
          !diagnose.waitsForOthers(trace.ending[threads.indexOf(thread)]),
      );
      const stuck = search.anyCycleIsBad ? [] : this.blockedForGood(idle);
      if (stuck.length > 0) return diagnose.deadlock(trace, indexes(stuck), lineOf);
      const about = {
        running: indexes(repeat.running),
        unfinished: indexes(
          search.machine.kernel.threads.filter(({ slot }) =>
            isAmong(slot, repeat.treatment.unfinished),
          ),
        ),
        fair: isBadCycle(repeat.treatment, false),
        spinningForbidden: search.anyCycleIsBad,
      };
      return diagnose.withRounds(diagnose.cycle(trace, about, lineOf), trace);
    }
    if (this.marks.endless) {
      const { thread } = search.machine.runtime;
      const row = answerRow(thread.context as Frame | undefined);
      return diagnose.endless(
        trace,
        threads.indexOf(thread),
        row,
        this.witness.claim === "greedy",
        lineOf,
      );
    }
    if (!driver.broken) return undefined;
    return diagnose.deadlock(
      trace,
      indexes(blocked.length > 0 ? blocked : search.machine.kernel.threads),
      lineOf,
    );
  }
}
