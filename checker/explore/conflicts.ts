// Compares the steps that can be taken from one state. Two accesses conflict if they are to one
// location, one writes, and no lock keeps them apart. An access that never does commutes with every
// step that could come next to it, and that is why it may be merged.
import type { Model } from "../../kernel/model";
import { type Access, type Footprint, isRace, isUnguarded, ORDERED } from "../runtime/footprints";
import type { Runtime } from "../runtime/runtime";
import type { Step } from "../runtime/machine";

export interface Tried {
  step: Step;
  footprint: Footprint | undefined;
  /** It was already compared with the others that are, in the state before. */
  inherited: boolean;
}

export interface Conflicts {
  /** A site that was merged has become a scheduling point. */
  promoted: boolean;
  race: [Step, Step] | undefined;
}

/** Only the first `possible` steps can really be taken. The rest are of stalled threads. */
export function findConflicts(
  { pacer, kernel, options }: Runtime,
  tried: Tried[],
  possible: number,
  promotes: boolean,
): Conflicts {
  const found: Conflicts = { promoted: false, race: undefined };
  let races: boolean;
  let isDoubtful = false;
  const promote = ({ site, mode }: Access): void => {
    if (promotes && !site.visible && !(mode & ORDERED)) site.visible = found.promoted = true;
  };
  const isolate = ({ site }: Access): void => {
    found.promoted ||= !pacer.isolated.has(site);
    pacer.isolated.add(site);
  };
  const note = (write: Access, access: Access): boolean => {
    if (!isUnguarded(write, access)) return false;
    promote(write);
    promote(access);
    if (!isRace(write, access)) return false;
    races = true;
    if (isDoubtful) [write, access].forEach(isolate);
    return false;
  };
  // Two merged steps show a race only if each thread can get as far as its access and leave the
  // other free to do so. A handler's arrival may keep the other out, and so may the scheduler.
  const isFree = (index: number): boolean =>
    index < possible && tried[index].step.move.kind === "run" && kernel.policy.freeForAll;
  for (let i = 0; i < tried.length; i++) {
    const first = tried[i];
    for (let j = i + 1; j < tried.length; j++) {
      const second = tried[j];
      if (!first.footprint || !second.footprint || (first.inherited && second.inherited)) continue;
      if (first.step.move.slot === second.step.move.slot) continue;
      races = false;
      isDoubtful = promotes && !options.allowRaces && !(isFree(i) && isFree(j));
      first.footprint.disturbs(second.footprint, note);
      second.footprint.disturbs(first.footprint, note);
      if (races && i < possible) found.race ??= [first.step, second.step];
    }
  }
  return found;
}

/**
 * Whether the steps take locks in orders that could make them wait for one another half-way.
 * If they do not, any deadlock among them is also reached by running them whole, one by one.
 */
export function hasLockCycle(tried: Tried[]): boolean {
  let edges: [Model, Model][] = [];
  for (const { footprint } of tried)
    if (footprint?.lockOrder.length) edges.push(...footprint.lockOrder);
  // An edge that nothing leads on from is in no cycle.
  for (let before = 0; edges.length > 1 && edges.length !== before;) {
    const all = edges;
    before = all.length;
    edges = all.filter(([, wanted]) => all.some(([held]) => held === wanted));
  }
  return edges.length > 1;
}
