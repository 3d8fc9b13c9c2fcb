import type { Fingerprint } from "../runtime/fingerprint";
import type { Step } from "../runtime/machine";
import type { Grain } from "../runtime/pacer";
import { type Edge, findBadCycle, shortestWay } from "./cycles";
import { combine, isBadCycle, NO_STEPS, type Treatment, treatmentOf } from "./fairness";
import type { Arrival, Expansion, Search, Successor } from "./search";
import { StateTable } from "./state-table";
import type { Witness } from "./witness";

export interface Exhausted {
  /** The states ran out. */
  complete: boolean;
  states: number;
  /** A failure or a deadlock. */
  harm?: Witness;
  /** A fair cycle in which something never finishes. */
  cycle?: Witness;
  /** The first race. The search goes on past it, for the harm that it may do. */
  race?: Witness;
}

/** The stack holds each level's successors, so its depth has to be bounded too. */
const DEEPEST = 50_000;
const STATES_PER_LEVEL = 15;
const DONE = -1;

interface Level {
  expansion: Expansion;
  next: number;
  /** Its position in `open`, from 1. */
  number: number;
  entry: Successor | undefined;
}

/** A strongly connected set of states, which grows as the search finds more ways back. */
interface Component {
  number: number;
  depth: number;
  /** Where its edges begin among `edges`. */
  firstEdge: number;
  inside: Treatment;
}

/**
 * Depth-first search of every state, which finds fair cycles as it goes (Couvreur, 1999).
 *
 * Symmetry changes no verdict because neither a program nor a policy can see a thread's number, so
 * renumbered states have renumbered futures. A finished state has nothing bad in its future, and
 * stands for all its renumberings. An open one stands only for itself, since fairness has to
 * follow each thread around a cycle.
 */
export class ExhaustiveSearch {
  private readonly table = new StateTable();
  private readonly stack: Level[] = [];
  private readonly components: Component[] = [];
  /** The states whose component is not finished. */
  private readonly open: Fingerprint[] = [];
  /** The steps inside the components that are not finished. */
  private readonly edges: Edge[] = [];
  private readonly labels = new Map<string, Edge["label"]>();
  private readonly result: Exhausted = { complete: false, states: 0 };

  constructor(
    private readonly search: Search,
    private readonly grain: Grain,
    private readonly budget: number,
  ) {}

  run(): Exhausted {
    const { stack, result, search } = this;
    const deepest = Math.min(DEEPEST, Math.max(1000, this.budget / STATES_PER_LEVEL));
    this.enter(search.machine.fingerprint());
    while (stack.length > 0 && !result.harm && !result.cycle) {
      if (stack.length > deepest || search.spent > this.budget) {
        while (this.components.length > 0 && !result.cycle) this.closeComponent();
        return result;
      }
      const level = stack[stack.length - 1];
      if (level.next < level.expansion.successors.length)
        this.follow(level, level.expansion.successors[level.next++]);
      else this.leave(level);
    }
    result.complete = stack.length === 0 && !result.cycle;
    return result;
  }

  private path(depth: number = this.stack.length): Step[] {
    return this.stack.slice(0, depth + 1).flatMap(({ entry }) => entry?.step ?? []);
  }

  private follow(level: Level, successor: Successor): void {
    const { step, delta, inherited } = successor;
    if (successor.finished) return;
    if (step.failure) {
      this.result.harm = { turns: [...this.path(), step], claim: "ends" };
      return;
    }
    if (inherited) delta.redo();
    const state = successor.state ?? this.search.machine.fingerprint();
    let number = this.table.get(state.a, state.b);
    if (number > 0 && this.open[number - 1].order !== state.order) {
      number = this.table.get(state.a ^ state.order, ~state.b);
    }
    if (number > 0) this.closeCycle(level, step, number);
    successor.finished = number === DONE;
    if (number !== 0) return inherited ? delta.undo() : undefined;
    if (!inherited) delta.redo();
    this.enter(state, { siblings: level.expansion.successors, taken: successor });
  }

  private enter(state: Fingerprint, arrival?: Arrival): void {
    const { table, result } = this;
    const number = this.open.push(state);
    if (table.get(state.a, state.b) === 0) table.set(state.a, state.b, number);
    else table.set(state.a ^ state.order, ~state.b, number);
    result.states++;
    const expansion = this.search.expand(this.grain, arrival);
    const [depth, firstEdge] = [this.stack.length, this.edges.length];
    this.components.push({ number, depth, firstEdge, inside: NO_STEPS });
    this.stack.push({ expansion, next: 0, number, entry: arrival?.taken });
    if (expansion.deadlocked) result.harm = { turns: this.path(), claim: "ends" };
    if (expansion.race && !result.race)
      result.race = { turns: [...this.path(), ...expansion.race], claim: "race" };
  }

  private leave(level: Level): void {
    const { components, open, table } = this;
    const isRoot = components[components.length - 1].number === level.number;
    if (isRoot) this.closeComponent();
    this.stack.pop();
    level.entry?.delta.undo();
    if (!isRoot) return;
    if (level.entry) level.entry.finished = true;
    while (open.length >= level.number) {
      const { a, b } = open.pop() as Fingerprint;
      table.set(a, b, DONE);
    }
  }

  private closeCycle(from: Level, step: Step, to: number): void {
    const { components, stack } = this;
    let treatment = this.addEdge(from, step, to);
    while (components[components.length - 1].number > to) {
      const { inside, depth } = components.pop() as Component;
      const { entry, number } = stack[depth];
      const entering = this.addEdge(stack[depth - 1], (entry as Successor).step, number);
      treatment = combine(combine(treatment, inside), entering);
    }
    const component = components[components.length - 1];
    component.inside = combine(component.inside, treatment);
    // What is bad as a whole need not be searched to its end.
    if (isBadCycle(component.inside, this.search.anyCycleIsBad)) this.closeComponent();
  }

  private addEdge({ expansion, number }: Level, step: Step, to: number): Treatment {
    this.search.noteCycleThrough(expansion);
    const treatment = treatmentOf(expansion.options, step);
    const { move, points, choice } = step;
    const { waiting, offered, unfinished } = treatment;
    const key = `${move.kind} ${move.slot} ${move.target} ${points} ${choice} ${waiting} ${offered} ${unfinished}`;
    let label = this.labels.get(key);
    if (!label) this.labels.set(key, (label = { turn: step, treatment }));
    this.edges.push({ from: number, to, label });
    return treatment;
  }

  /** Takes the latest component off the stack, and looks for a bad cycle anywhere in it. */
  private closeComponent(): void {
    const { number, depth, firstEdge } = this.components.pop() as Component;
    if (firstEdge === this.edges.length) return;
    const inside = this.edges.splice(firstEdge);
    const cycle = findBadCycle([inside], this.search.anyCycleIsBad);
    if (!cycle) return;
    const start = cycle[0].from;
    const way = start === number ? [] : shortestWay(inside, number, ({ to }) => to === start);
    const turns = [...this.path(depth), ...[...way, ...cycle].map(({ label }) => label.turn)];
    this.result.cycle = { turns, claim: "cycle", cycleStart: turns.length - cycle.length };
  }
}
