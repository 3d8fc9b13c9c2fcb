import type { Commutes } from "../../kernel/traits";
import type { Site } from "../compile/code";

/** How much of a thread one step runs. */
export type Grain =
  /** One access or kernel call. This is the meaning of a program, and what a token counts. */
  | "fine"
  /** Accesses that no other thread has been seen to conflict with are merged. */
  | "accesses"
  /** So are critical sections, and calls that only let other threads go on. */
  | "locks"
  /** So are critical sections inside others, which is right until locks are taken in two orders. */
  | "nested-locks"
  /** All accesses are merged. It misses schedules, and serves only to finish a run quickly. */
  | "coarse";

export function mergesLocks(grain: Grain): boolean {
  return grain === "locks" || grain === "nested-locks";
}

/** A loop that touches nothing shared still stops after this many passes. Part of the token format. */
const LONG_LOOP = 1024;

/**
 * Decides where a step ends. A merged step is a transaction in Lipton's sense: things that may as
 * well happen later, then one whose order matters (the commit), then things that may as well
 * happen sooner.
 *
 *     mutex.lock(); count++;   items.give();   mutex.unlock(); spawn(next);
 *     may come later           the commit      may come sooner
 *
 * Why it changes no verdict. In any run, the parts of a transaction can be moved up to its commit,
 * past the other threads' steps, and no thread can tell. Unlike Lipton's, it has no plain access
 * after the commit. That way every access can be made from the step's first state, so the first
 * conflict of any run shows among the next steps of a state that the merged search visits.
 *
 * When it stands down. An access that conflicts becomes a commit (`conflicts.ts`), and all do once
 * a thread can be aborted. Locks are not merged once a call can see one being held, or where a
 * thread could be kept inside a transaction for ever (`Search.expand`).
 */
export class Pacer {
  /** The scheduling points that this step has passed. */
  points = 0;
  /** Those among them that were kernel calls, but for calls on an Atomic. */
  kernelPoints = 0;
  /** The loop passes and calls of this step. */
  ticks = 0;
  /** A scenario's accesses in a row are one point. */
  inGroup = false;
  /** A call could tell that a lock was held, so merging locks was wrong. */
  observedLocks = false;
  /** False if every access has to be a step of its own. */
  mergesAccesses = true;
  /** The accesses that begin a step, as well as being its commit. */
  readonly isolated = new Set<Site>();
  private grain: Grain = "fine";
  /** The loop passes since the latest point. */
  private quietPasses = 0;
  /** The step has had its commit, so only what may as well happen sooner can follow. */
  private committed = false;
  /** It has asked for a lock. */
  private acquired = false;
  /** It has asked the adversary. A step records only one answer. */
  private chosen = false;

  begin(grain: Grain): void {
    this.grain = grain;
    this.points = this.kernelPoints = this.ticks = this.quietPasses = 0;
    this.committed = this.acquired = this.chosen = this.inGroup = this.observedLocks = false;
  }

  /** Each `stopsAt…` returns true if the step ends before that point, and else passes it. */
  stopsAtAccess(site: Site): boolean {
    const grouped = site.author !== "answer";
    const isIsolated = site.visible && this.grain !== "coarse" && this.isolated.has(site);
    if (!(grouped && this.inGroup) && this.stops(this.committed || isIsolated)) return true;
    this.inGroup = grouped;
    if ((site.visible || !this.mergesAccesses) && this.grain !== "coarse") this.committed = true;
    return false;
  }

  stopsAtKernel(how: Commutes, site: Site): boolean {
    if (this.stopsAtCall(how, site)) return true;
    this.kernelPoints++;
    return false;
  }

  private stopsAtCall(how: Commutes, site: Site): boolean {
    const merges = mergesLocks(this.grain);
    if (how === "local") return this.stops(false);
    if (how === "chooses") {
      if (this.stops(this.committed || this.chosen)) return true;
      this.chosen = true;
    } else if (how === "acquires" && merges) {
      if (this.stops(this.committed || (this.acquired && this.grain === "locks"))) return true;
      this.acquired = true;
    } else {
      if (this.stops(this.committed && !(how === "releases" && merges))) return true;
      if (how === "observes") this.observe();
      if (how !== "guarded" || site.visible || !merges) this.committed = true;
    }
    return false;
  }

  /** A timeout or an interrupt opens the step. Only an interrupt may as well come later. */
  passEvent(commits: boolean): void {
    this.points++;
    this.committed = commits;
  }

  /** The program has done something that can tell a merged transaction from its parts. */
  observe(): void {
    this.observedLocks ||= mergesLocks(this.grain);
  }

  commit(): void {
    this.committed = true;
  }

  /** Returns true if the step ends after this pass of a loop. */
  endsAfterPass(): boolean {
    if (this.inGroup || ++this.quietPasses < LONG_LOOP) return false;
    this.points++;
    return true;
  }

  private stops(wanted: boolean): boolean {
    if (this.points > 0 && (wanted || this.grain === "fine" || this.ticks > LONG_LOOP)) return true;
    this.points++;
    this.quietPasses = 0;
    this.inGroup = false;
    return false;
  }
}
