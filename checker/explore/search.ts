import { isOptional, type Move, type Options } from "../../kernel/policy";
import type { Host } from "../job";
import type { Fingerprint } from "../runtime/fingerprint";
import { type Access, Footprints, isRace, ORDERED } from "../runtime/footprints";
import { nodeOf } from "../runtime/heap";
import type { Delta } from "../runtime/journal";
import type { Machine, Step } from "../runtime/machine";
import type { Grain } from "../runtime/pacer";

export interface Successor {
  step: Step;
  delta: Delta;
  /** Absent when the step failed. */
  state: Fingerprint | undefined;
  /** Where the thread that could go on stands in the state's own order of threads. */
  holderRank: number;
}

/** All that can happen next in one state. */
export interface Expansion {
  options: Options;
  successors: Successor[];
  workLeft: boolean;
  deadlocked: boolean;
  /** Two next steps that race. */
  race: [Step, Step] | undefined;
}

/** Thrown when a state disproves what was assumed in merging steps. The search starts again. */
export class Revised {}

/** The words of hashing and the steps that a state may cost on average, before it counts as two. */
const WORK_PER_STATE = 4000;
/** Large states must not keep the watchdog waiting. */
const WORK_PER_REPORT = 4_000_000;

/** What the strategies share: the machine, what has been learnt about merging, and the budget. */
export class Search {
  /** No run has shown that critical sections cannot be merged. */
  mergesLocks = true;
  private phase = "";
  private expanded = 0;
  private workAtStart = 0;
  private workAtReport = 0;

  constructor(
    readonly machine: Machine,
    private readonly host: Host,
  ) {}

  get anyCycleIsBad(): boolean {
    const { forbidSpinning, lockFree } = this.machine.runtime.options;
    return Boolean(forbidSpinning || lockFree);
  }

  /** Runs a strategy from boot, again and again until it ends with its assumptions intact. */
  untilSound<T>(phase: string, strategy: () => T): T {
    for (;;) {
      this.begin(phase);
      this.machine.reset();
      try {
        return strategy();
      } catch (thrown) {
        if (!(thrown instanceof Revised)) throw thrown;
      }
    }
  }

  begin(phase: string): void {
    this.phase = phase;
    this.expanded = 0;
    this.workAtStart = this.machine.runtime.hasher.work;
  }

  /** The effort so far, in states. Large states count for more. */
  get spent(): number {
    return Math.max(
      this.expanded,
      (this.machine.runtime.hasher.work - this.workAtStart) / WORK_PER_STATE,
    );
  }

  /** Takes every possible step from the present state, and undoes each. The state has been hashed. */
  expand(grain: Grain): Expansion {
    const { machine } = this;
    const { runtime } = machine;
    if (++this.expanded % 4096 === 0 || runtime.hasher.work > this.workAtReport + WORK_PER_REPORT) {
      this.workAtReport = runtime.hasher.work;
      this.host.onProgress?.({ phase: this.phase, states: this.expanded });
    }
    const options = machine.options();
    const { moves, stalled } = options;
    const footprints = moves.length + stalled.length > 1 ? new Footprints() : undefined;
    const tried: Successor[] = [];
    runtime.footprints = footprints;
    for (const move of moves) this.attempt(move, grain, tried);
    const possible = tried.length;
    runtime.probing = true;
    for (const move of stalled) this.attempt(move, grain, tried);
    runtime.probing = false;
    runtime.footprints = undefined;
    const race = footprints && learnFrom(footprints, tried, possible, grain);
    tried.length = possible;
    const workLeft = machine.kernel.hasWorkLeft();
    return {
      options,
      successors: tried,
      workLeft,
      deadlocked: workLeft && moves.every(isOptional),
      race,
    };
  }

  private attempt(move: Move, grain: Grain, tried: Successor[]): void {
    const { machine } = this;
    const { journal, pacer, footprints, probing } = machine.runtime;
    for (let choice = 0, choices = 1; choice < choices; choice++) {
      if (footprints) footprints.step = tried.length;
      journal.open();
      const step = machine.step(move, choice, grain);
      const delta = journal.close();
      if (pacer.observedLocks) {
        this.mergesLocks = false;
        throw new Revised();
      }
      const state = step.failure || probing ? undefined : machine.fingerprint();
      const holderRank = step.holder < 0 ? -1 : nodeOf(machine.runtime.thread).index;
      delta.undo();
      tried.push({ step, delta, state, holderRank });
      choices = step.choices;
    }
  }
}

/** Makes a scheduling point of each site that conflicts, and finds a race among those that were. */
function learnFrom(
  footprints: Footprints,
  tried: Successor[],
  possible: number,
  grain: Grain,
): [Step, Step] | undefined {
  let race: [Step, Step] | undefined;
  let revised = false;
  const promote = ({ site, mode }: Access): void => {
    if (site.visible || mode & ORDERED || grain === "fine") return;
    site.visible = revised = true;
  };
  footprints.conflicts((first, second) => {
    promote(first);
    promote(second);
    const oneCanRun = Math.min(first.step, second.step) < possible;
    if (race || !oneCanRun || !isRace(first, second)) return;
    race = [
      tried[Math.min(first.step, second.step)].step,
      tried[Math.max(first.step, second.step)].step,
    ];
  });
  if (revised) throw new Revised();
  return race;
}
