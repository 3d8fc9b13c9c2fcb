import type { Fingerprint } from "../runtime/fingerprint";
import { Delta } from "../runtime/journal";
import type { Situation, Step } from "../runtime/machine";
import type { Grain } from "../runtime/pacer";
import { components, findBadCycle } from "./cycles";
import { treatmentOf } from "./fairness";
import type { Expansion, Search, Successor } from "./search";
import { StateTable } from "./state-table";
import { preempts, type Witness } from "./witness";

export interface BoundedSetup {
  grain: Grain;
  /** The most states to keep. */
  budget: number;
  races: boolean;
  /** With more threads than this, states are matched up to renumbering, which can hide a cycle. */
  exactUpTo: number;
  /** It stops after the schedules with this many preemptions. */
  mostPreemptions?: number;
}

export interface Bounded {
  /** From the state in which the search began. */
  witness?: Witness;
  /** Every schedule with this many preemptions was tried, to `DEPTH` steps. -1 if not even 0. */
  bound: number;
  /** No schedule is left, whatever its preemptions or length. */
  complete: boolean;
  states: number;
}

/** It ends the search of a level whose states never run out. */
export const DEPTH = 250;

/** A state, with the thread that holds the CPU, and the cheapest known way there. */
interface Place {
  parent: Place | undefined;
  step: Step | undefined;
  delta: Delta | undefined;
  preemptions: number;
  depth: number;
  /** Which numbering of the threads it has, when reached that way. */
  order: number;
  expanded: boolean;
  /** Its position among the expanded places. */
  number: number;
}

interface Link {
  from: Place;
  situation: Situation;
  step: Step;
  to: Place;
  /** The numbering of the threads that the step really leads to. */
  order: number;
}

/**
 * Iterative context bounding (Musuvathi and Qadeer, 2007), with states matched: all schedules with
 * no preemption, then with one, and so on; within each, the shortest first. So the first violation
 * that it meets is the simplest.
 */
export class BoundedSearch {
  private readonly table = new StateTable();
  private readonly places: Place[] = [];
  private readonly expanded: Place[] = [];
  private readonly links: Link[] = [];
  /** What is still to be done, by preemptions and then by depth. */
  private readonly agenda: (Place | Witness)[][][] = [];
  private here: Place;

  constructor(
    private readonly search: Search,
    private readonly setup: BoundedSetup,
  ) {
    const { order } = search.machine.fingerprint();
    this.here = {
      order,
      parent: undefined,
      step: undefined,
      delta: undefined,
      preemptions: 0,
      depth: 0,
      expanded: false,
      number: -1,
    };
    this.schedule(0, 0, this.here);
  }

  run(): Bounded {
    const { mostPreemptions = Infinity } = this.setup;
    let bound = 0;
    for (; bound < this.agenda.length && bound <= mostPreemptions; bound++) {
      const [witness, finished] = this.runLevel(bound);
      const found = witness ?? this.badCycle();
      if (found || !finished)
        return { witness: found, bound: bound - 1, complete: false, states: this.expanded.length };
    }
    const complete = this.places.every(({ expanded }) => expanded);
    return { bound: bound - 1, complete, states: this.expanded.length };
  }

  private schedule(preemptions: number, depth: number, item: Place | Witness): void {
    ((this.agenda[preemptions] ??= [])[depth] ??= []).push(item);
  }

  private runLevel(bound: number): [Witness | undefined, finished: boolean] {
    const byDepth = this.agenda[bound] ?? [];
    for (let depth = 0; depth < byDepth.length; depth++) {
      for (const item of byDepth[depth] ?? []) {
        if ("claim" in item) return [item, false];
        if (item.expanded || depth > DEPTH) continue;
        if (Math.max(this.places.length, this.search.spent) > this.setup.budget)
          return [undefined, false];
        const witness = this.expand(item);
        if (witness) return [witness, false];
      }
    }
    return [undefined, true];
  }

  private expand(place: Place): Witness | undefined {
    this.goTo(place);
    place.expanded = true;
    place.number = this.expanded.push(place) - 1;
    const expansion = this.search.expand(this.setup.grain);
    if (expansion.deadlocked) return { turns: pathTo(place), claim: "ends" };
    const holder = place.step?.holder ?? -1;
    const costOf = ({ move }: Step): number =>
      place.preemptions + Number(preempts(holder, move, expansion.options.moves));
    if (expansion.race && this.setup.races) {
      const [first, second] = expansion.race;
      const secondCanRun = expansion.successors.some(({ step }) => step === second);
      const pair =
        secondCanRun && costOf(second) < costOf(first) ? [second, first] : [first, second];
      this.schedule(costOf(pair[0]), place.depth + 1, {
        turns: [...pathTo(place), ...pair],
        claim: "race",
      });
    }
    for (const successor of expansion.successors) {
      const { step, state } = successor;
      if (state) this.reach(place, expansion, successor, state, costOf(step));
      else
        this.schedule(costOf(step), place.depth + 1, {
          turns: [...pathTo(place), step],
          claim: "ends",
        });
    }
    return undefined;
  }

  private reach(
    parent: Place,
    { options }: Expansion,
    successor: Successor,
    state: Fingerprint,
    preemptions: number,
  ): void {
    const { step, delta, holderRank } = successor;
    const exact = state.threads <= this.setup.exactUpTo;
    const [a, b] = [exact ? state.a ^ state.order : state.a, (state.b + holderRank) | 0];
    const way = { parent, step, delta, preemptions, depth: parent.depth + 1, order: state.order };
    let place: Place | undefined = this.places[this.table.get(a, b) - 1];
    if (!place) {
      place = { ...way, expanded: false, number: -1 };
      this.table.set(a, b, this.places.push(place));
      this.schedule(preemptions, way.depth, place);
    } else if (
      !place.expanded &&
      (preemptions - place.preemptions || way.depth - place.depth) < 0
    ) {
      this.schedule(preemptions, way.depth, Object.assign(place, way));
    }
    this.links.push({ from: parent, situation: options, step, to: place, order: state.order });
  }

  private badCycle(): Witness | undefined {
    // A step that leads to a renumbering of a place is no way back to that place.
    const exact = this.links.filter(({ to, order }) => to.expanded && to.order === order);
    const parts = components(
      exact.map((link) => ({ from: link.from.number, to: link.to.number, link })),
    ).map((part) =>
      part.map(({ from, to, link: { situation, step } }) => ({
        from,
        to,
        label: { turn: step, treatment: treatmentOf(situation, step) },
      })),
    );
    const cycle = findBadCycle(parts, this.search.anyCycleIsBad);
    if (!cycle) return undefined;
    const leadIn = pathTo(this.expanded[cycle[0].from]);
    const turns = [...leadIn, ...cycle.map(({ label }) => label.turn)];
    return { turns, claim: "cycle", cycleStart: leadIn.length };
  }

  /** Undoes steps up to the common ancestor, and redoes those down from it. */
  private goTo(target: Place): void {
    const [up, down]: Delta[][] = [[], []];
    for (let [from, to] = [this.here, target]; from !== to;) {
      if (from.depth >= to.depth) {
        up.push(from.delta as Delta);
        from = from.parent as Place;
      } else {
        down.push(to.delta as Delta);
        to = to.parent as Place;
      }
    }
    Delta.travel(up, down.reverse());
    this.search.machine.runtime.hasher.work += 20 * (up.length + down.length);
    this.here = target;
  }
}

function pathTo(place: Place): Step[] {
  const steps: Step[] = [];
  for (let at: Place | undefined = place; at?.step; at = at.parent) steps.push(at.step);
  return steps.reverse();
}
