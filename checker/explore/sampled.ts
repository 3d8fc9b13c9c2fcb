import { isOptional, type Move } from "../../kernel/policy";
import type { ThreadModel } from "../../kernel/thread";
import { seededRandom } from "../random";
import { isObject, nodeOf } from "../runtime/heap";
import type { Step } from "../runtime/machine";
import { Driver } from "./driver";
import type { Search } from "./search";
import { finishRun } from "./tail";
import type { Witness } from "./witness";

/** After this many steps a run is only finished off. */
const LONGEST = 3000;
/** A thread that has run this long in a row may be spinning, and is sent to the back. */
const PATIENCE = 300;

interface Runner {
  priority: number;
  steps: number;
  /** The code that it runs. */
  role: number;
}

/**
 * Probabilistic concurrency testing (Burckhardt and others, 2010): the best thread runs, under
 * random priorities that drop at a few random steps. Every other run departs from the paper: it
 * ranks and drops all the threads of one role together, so that one reader among a hundred
 * writers is as likely to get its turn as one among two.
 */
export class SampledSearch {
  samples = 0;
  private runLength = 1;
  /** For each role, the most steps that one of its threads has taken. */
  private readonly roleLengths = new Map<number, number>();

  constructor(private readonly search: Search) {}

  run(budget: number, mostSamples: number): Witness | undefined {
    this.search.begin("sampled");
    while (this.samples < mostSamples && this.search.spent < budget) {
      const witness = this.sample(this.samples++);
      if (witness) return witness;
      this.search.reportProgress();
    }
    return undefined;
  }

  private sample(seed: number): Witness | undefined {
    const { machine, anyCycleIsBad } = this.search;
    const driver = new Driver(machine);
    const ranking = new Ranking(seed, this.runLength, this.roleLengths);
    const turns: Step[] = [];
    for (let streak = 0; !driver.ended && turns.length < LONGEST;) {
      const runners = new Map(
        machine.kernel.threads.map((thread) => [thread.slot, ranking.runner(thread)]),
      );
      const move = ranking.pick(driver.options.moves, runners);
      const runner = runners.get(move.slot) as Runner;
      if (move.slot !== driver.last?.move.slot) streak = 0;
      const step = driver.take(
        move,
        Math.floor(ranking.random() * 2 ** 20),
        seed % 8 === 7 ? "fine" : "accesses",
      );
      turns.push(step);
      machine.runtime.hasher.work += 20 * (runners.size + 5);
      streak += 1 + machine.runtime.pacer.ticks / 8;
      ranking.stepped(runner, turns.length, streak > PATIENCE && !anyCycleIsBad);
      this.roleLengths.set(
        runner.role,
        Math.max(runner.steps, this.roleLengths.get(runner.role) ?? 0),
      );
    }
    this.runLength = turns.length;
    if (driver.ended) return driver.broken ? { turns, claim: "ends" } : undefined;
    const claim = anyCycleIsBad ? "greedy" : "fair";
    return !finishRun(driver, claim) || driver.broken ? { turns, claim } : undefined;
  }
}

/** One run's priorities. A higher one runs first. */
class Ranking {
  readonly random: () => number;
  private readonly byRole: boolean;
  private readonly runners = new Map<ThreadModel, Runner>();
  private readonly roles = new Map<number, number>();
  /** After which step a priority drops: of the run, or of any thread in a role. */
  private readonly drops: { role?: number; after: number }[] = [];
  private lowest = 0;

  constructor(seed: number, runLength: number, roleLengths: Map<number, number>) {
    const random = (this.random = seededRandom(seed));
    const upTo = (count: number): number => 1 + Math.floor(random() * count);
    const roles = [...roleLengths];
    this.byRole = seed % 2 === 1;
    for (let drops = upTo(3); drops > 0; drops--) {
      const [role, length] = this.byRole ? roles[upTo(roles.length) - 1] : [undefined, runLength];
      this.drops.push({ role, after: upTo(length) });
    }
  }

  runner(thread: ThreadModel): Runner {
    let runner = this.runners.get(thread);
    if (!runner) {
      const role = (isObject(thread.body) ? nodeOf(thread.body).closure?.code.id : undefined) ?? -1;
      if (!this.roles.has(role)) this.roles.set(role, this.random());
      runner = { role, steps: 0, priority: this.byRole ? this.random() / 1e6 : this.random() };
      this.runners.set(thread, runner);
    }
    return runner;
  }

  pick(moves: Move[], runners: Map<number, Runner>): Move {
    const optional = moves.filter(isOptional);
    if (optional.length > 0 && this.random() < 0.1) return this.anyOf(optional);
    const priorityOf = ({ slot }: Move): number => {
      const { priority, role } = runners.get(slot) as Runner;
      return (
        priority +
        (this.byRole && priority >= 0 ? (this.roles.get(role) as number) : priority < 0 ? -1e6 : 0)
      );
    };
    const certain = moves.filter((move) => !isOptional(move));
    const best = Math.max(...certain.map(priorityOf));
    return this.anyOf(certain.filter((move) => priorityOf(move) === best));
  }

  stepped(runner: Runner, stepsOfRun: number, spins: boolean): void {
    runner.steps++;
    const due = this.drops.findIndex(({ role, after }) =>
      role === undefined ? after === stepsOfRun : role === runner.role && after === runner.steps,
    );
    if (due >= 0) this.drops.splice(due, 1);
    if (due >= 0 && this.byRole) this.roles.set(runner.role, --this.lowest);
    else if (due >= 0 || spins) runner.priority = --this.lowest;
  }

  private anyOf(moves: Move[]): Move {
    return moves[Math.floor(this.random() * moves.length)];
  }
}
