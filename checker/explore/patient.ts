// A spin that gives up after many tries does so only if nobody else runs for that long. No other
// search waits for that: it is deeper than they go, and the samples send a spinner to the back.
import { seededRandom } from "../random";
import type { Fingerprint } from "../runtime/fingerprint";
import type { Frame } from "../runtime/frame";
import type { Step } from "../runtime/machine";
import { Driver } from "./driver";
import { isSame } from "./recurrence";
import type { Search } from "./search";
import { finishRun, STEP_COST } from "./tail";
import type { Turn, Witness } from "./witness";

const STARTS = 400;
/** The most steps before one thread is left to run alone. */
const LONGEST_START = 40;
/** A thread that neither stops nor repeats a state within this many steps is counting. */
const WATCHED = 48;
/** What one thread may spend alone, in loop passes: a spin of some 100,000 tries. */
const LONGEST_SOLO = 6_000_000;
/** What all may, for each state of the budget. */
const PASSES_PER_STATE = 600;

/** From random states, lets one thread run on alone for as long as it gets anywhere. */
export class PatientSearch {
  private spent = 0;
  /** The states from which a thread has been left alone. */
  private readonly tried = new Set<string>();
  /** The places in the code at which a thread was seen in a loop that outlasted our patience. */
  private readonly endless = new Set<string>();

  constructor(private readonly search: Search) {}

  run(budget: number): Witness | undefined {
    this.search.begin("patient");
    const most = Math.min(budget * PASSES_PER_STATE, 2 * LONGEST_SOLO);
    for (let seed = 0; seed < STARTS && this.spent < most; seed++) {
      const witness = this.sample(seed, Math.min(most, LONGEST_SOLO));
      if (witness) return witness;
    }
    return undefined;
  }

  private sample(seed: number, patience: number): Witness | undefined {
    const driver = new Driver(this.search.machine);
    const random = seededRandom(seed);
    const below = (count: number): number => Math.floor(random() * count);
    const turns: Turn[] = [];
    // Short starts come first, and so the first failure is an easy one to read.
    for (let left = below(6 + (LONGEST_START * seed) / STARTS); left >= 0; left--) {
      const { certain, last } = driver;
      if (driver.ended) break;
      const same = below(3) > 0 && certain.find(({ slot }) => slot === last?.holder);
      turns.push(driver.take(same || certain[below(certain.length)], below(2 ** 20), "accesses"));
    }
    if (!driver.ended) {
      const { slot } = driver.certain[below(driver.certain.length)];
      if (!this.runsAlone(driver, slot, turns, patience)) return undefined;
      finishRun(driver, "fair");
    }
    return driver.broken ? { turns, claim: "fair" } : undefined;
  }

  /** Returns true if the thread ran for long, and then came to a stop. */
  private runsAlone(driver: Driver, slot: number, turns: Turn[], patience: number): boolean {
    const { machine } = this.search;
    const { pacer, hasher } = machine.runtime;
    const step = (): Step | undefined => {
      const move = driver.failure ? undefined : driver.certain.find((it) => it.slot === slot);
      const taken = move && driver.take(move, 0, "coarse");
      if (taken) turns.push(taken);
      this.spent += pacer.ticks + STEP_COST;
      return taken;
    };
    const seen: Fingerprint[] = [machine.fingerprint()];
    const start = JSON.stringify([slot, seen[0]]);
    if (this.tried.has(start)) return false;
    this.tried.add(start);
    const places: string[] = [];
    while (seen.length < WATCHED) {
      if (!step() || driver.failure) return driver.broken;
      const state = machine.fingerprint();
      if (seen.some((earlier) => isSame(earlier, state))) return false;
      seen.push(state);
      const frame = machine.runtime.thread.context as Frame | undefined;
      if (seen.length > WATCHED / 2) places.push(`${frame?.code.id} ${frame?.pc}`);
    }
    const loop = [...new Set(places)].sort().join();
    if (this.endless.has(loop)) return false;
    for (const end = this.spent + patience; this.spent < end;) {
      if (!step()) return true;
      hasher.work += 20;
      this.search.reportProgress();
    }
    this.endless.add(loop);
    return false;
  }
}
