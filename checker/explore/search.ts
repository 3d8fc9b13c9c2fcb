import { isEvenHanded } from "../../kernel/adversarial";
import { hasFreeCpu } from "../../kernel/cpus";
import { isOptional, type Move } from "../../kernel/policy";
import type { Host } from "../job";
import type { Fingerprint } from "../runtime/fingerprint";
import { Footprint } from "../runtime/footprints";
import { nodeOf } from "../runtime/heap";
import type { Delta } from "../runtime/journal";
import type { Machine, Situation, Step } from "../runtime/machine";
import { type Grain, mergesLocks } from "../runtime/pacer";
import { findConflicts, hasLockCycle, type Tried } from "./conflicts";

export interface Successor extends Tried {
  delta: Delta;
  /** Absent when the step failed, or was inherited and so not run. */
  state: Fingerprint | undefined;
  /** Where the thread that could go on stands in the state's own order of threads. */
  holderRank: number;
  /** All that can follow it has been searched. */
  finished: boolean;
}

/** All that can happen next in one state. */
export interface Expansion {
  options: Situation;
  successors: Successor[];
  /** Merged critical sections could hide a cycle through this state. */
  uneven: boolean;
  deadlocked: boolean;
  /** Two next steps that race. */
  race: [Step, Step] | undefined;
}

/** How the search came to a state. */
export interface Arrival {
  siblings: Successor[];
  taken: Successor;
}

/** Thrown when a state disproves what was assumed in merging steps. The search starts again. */
class Revised {}

/** The words of hashing and the steps that a state may cost on average, before it counts as two. */
const WORK_PER_STATE = 2000;

/** What the strategies share: the machine, what has been learnt about merging, and the budget. */
export class Search {
  private widest: Grain = "nested-locks";
  private phase = "";
  private expanded = 0;
  private workAtStart = 0;
  private reportAt = 0;

  constructor(
    readonly machine: Machine,
    private readonly host: Host,
  ) {}

  get anyCycleIsBad(): boolean {
    const { forbidSpinning, lockFree } = this.machine.runtime.options;
    return Boolean(forbidSpinning || lockFree);
  }

  /** The most merging that no run has shown to be wrong. */
  get widestGrain(): Grain {
    return this.widest;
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
    this.expanded = this.reportAt = 0;
    this.workAtStart = this.machine.runtime.hasher.work;
  }

  /** The effort so far, in states. Large states count for more. */
  get spent(): number {
    const work = this.machine.runtime.hasher.work - this.workAtStart;
    return Math.max(this.expanded, work / WORK_PER_STATE);
  }

  reportProgress(): void {
    if (this.spent < this.reportAt + 256) return;
    this.reportAt = this.spent;
    this.host.onProgress?.({ phase: this.phase, states: this.expanded });
  }

  /**
   * Takes every possible step from the present state, and undoes each. The state has been hashed.
   * With `arrival`, a step that the last one did not disturb is taken over and not run again.
   */
  expand(grain: Grain, arrival?: Arrival): Expansion {
    const { machine } = this;
    const { runtime, kernel } = machine;
    this.expanded++;
    this.reportProgress();
    const options = machine.options();
    const { moves, stalled } = options;
    const compares = moves.length + stalled.length > 1;
    const inherits = arrival && compares && this.leftKernelAlone(arrival.taken);
    const tried: Successor[] = [];
    for (const move of moves) {
      const inherited = inherits && inherit(move, arrival);
      if (inherited) tried.push(inherited);
      else this.attempt(move, grain, compares, tried);
    }
    const possible = tried.length;
    runtime.probing = true;
    for (const move of stalled) this.attempt(move, grain, compares, tried);
    runtime.probing = false;
    if (runtime.counters?.review()) throw new Revised();
    if (grain === "nested-locks" && hasLockCycle(tried)) this.narrowTo("locks");
    const { promoted, race } = findConflicts(runtime, tried, possible, grain !== "fine");
    if (promoted) throw new Revised();
    if (tried.length > possible) tried.length = possible;
    const ends = moves.every(isOptional);
    const uneven = mergesLocks(grain) && !isEvenHanded(kernel);
    // With every CPU taken for good, a thread may never get to the end of its transaction.
    if (ends && uneven && !hasFreeCpu(kernel)) this.narrowTo("accesses");
    const deadlocked = ends && options.unfinished.length > 0;
    return { options, successors: tried, uneven, deadlocked, race };
  }

  /**
   * To be called for each state that lies on a cycle. A run that keeps one thread inside a
   * transaction for ever is, once merged, a cycle that the thread has not begun it in, or has
   * finished it before. That cycle need not be bad, so it ends the merging of locks if the kernel
   * could hold a thread up like that.
   */
  noteCycleThrough({ uneven }: Expansion): void {
    if (uneven) this.narrowTo("accesses");
  }

  private leftKernelAlone({ delta }: Successor): boolean {
    const { kernel, roots } = this.machine.runtime;
    return (
      kernel.policy.freeForAll &&
      !delta.changed(nodeOf(kernel.state)) &&
      !delta.changed(nodeOf(roots))
    );
  }

  private narrowTo(grain: Grain): never {
    this.widest = grain;
    throw new Revised();
  }

  private attempt(move: Move, grain: Grain, compares: boolean, tried: Successor[]): void {
    const { machine } = this;
    const { runtime } = machine;
    const { journal, pacer } = runtime;
    for (let choice = 0, choices = 1; choice < choices; choice++) {
      const footprint = (runtime.footprint = compares ? new Footprint() : undefined);
      journal.open();
      const step = machine.step(move, choice, grain);
      const delta = journal.close();
      runtime.footprint = undefined;
      if (pacer.observedLocks) this.narrowTo("accesses");
      if (footprint && (pacer.kernelPoints > 0 || step.failure || move.kind !== "run"))
        footprint.selfContained = false;
      const state = step.failure || runtime.probing ? undefined : machine.fingerprint();
      const holderRank = step.holder < 0 ? -1 : nodeOf(runtime.thread).index;
      delta.undo();
      tried.push({ step, footprint, inherited: false, delta, state, holderRank, finished: false });
      choices = step.choices;
    }
  }
}

/**
 * The same step as in the state before, if the one taken since cannot have changed what it does.
 * Such a step depends on its own thread and on the locations in its footprint alone, and the other
 * step wrote to none of them. Its changes can be put back as they are if they are to other objects.
 *
 * If the two also commute, and the other order has been searched, it leads to nothing new: a sleep
 * set (Godefroid, 1996) of finished steps only. The state that it skips follows a finished one, so
 * that is finished too, and on no cycle with this one.
 *
 * Neither applies to a step that fails, or calls the kernel other than on an Atomic; nor after a
 * step that changed the kernel as a whole; nor under priority scheduling.
 */
function inherit(move: Move, { siblings, taken }: Arrival): Successor | undefined {
  if (move.kind !== "run" || move.slot === taken.step.move.slot || !taken.footprint)
    return undefined;
  for (const { step, footprint, delta, finished } of siblings) {
    if (step.move.slot !== move.slot) continue;
    if (
      !footprint?.selfContained ||
      taken.footprint.disturbs(footprint) ||
      delta.overlaps(taken.delta)
    )
      break;
    const asleep =
      finished && taken.footprint.selfContained && !footprint.disturbs(taken.footprint);
    return {
      step,
      footprint,
      inherited: true,
      delta,
      state: undefined,
      holderRank: -1,
      finished: asleep,
    };
  }
  return undefined;
}
