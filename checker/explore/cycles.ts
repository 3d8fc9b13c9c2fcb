// Finds a fair cycle in which something never finishes, wherever in a graph it lies.
import { combine, isBadCycle, neglected, NO_STEPS, type Treatment } from "./fairness";
import type { Turn } from "./witness";

/** A step from one numbered state to another. Many edges may share one label. */
export interface Edge {
  from: number;
  to: number;
  label: { turn: Turn; treatment: Treatment };
}

/** A short bad cycle through the lowest state that lies on one. `parts` are strongly connected. */
export function findBadCycle(parts: Edge[][], anyCycleIsBad: boolean): Edge[] | undefined {
  let best: { start: number; part: Edge[] } | undefined;
  for (const part of badParts(parts, anyCycleIsBad)) {
    const start = part.reduce((lowest, { from }) => Math.min(lowest, from), Infinity);
    if (start < (best?.start ?? Infinity)) best = { start, part };
  }
  return best && cycleThrough(best.start, best.part, anyCycleIsBad);
}

/**
 * The strongly connected sets of edges that are bad when all are taken. A set that is not may still
 * hold one that is, so it is cut down and split again, as in a test of a Streett automaton.
 */
function* badParts(parts: Edge[][], anyCycleIsBad: boolean): Generator<Edge[]> {
  const left = [...parts];
  for (let part = left.pop(); part; part = left.pop()) {
    const edges = part;
    const lookAmong = (keeps: (treatment: Treatment) => boolean): void => {
      for (const inner of components(edges.filter(({ label }) => keeps(label.treatment))))
        left.push(inner);
    };
    const whole = treatmentOfAll(edges);
    const wronged = neglected(whole);
    if (isBadCycle(whole, anyCycleIsBad)) {
      yield edges;
    } else if (wronged !== 0n) {
      // They run nowhere in this set, so a cycle is fair only if it never has a CPU for them.
      lookAmong(({ offered }) => (offered & wronged) === 0n);
    } else {
      // Everything finishes somewhere in this set, but a cycle need not pass there.
      const owing = edges.reduce((all, { label }) => all | label.treatment.unfinished, 0n);
      for (let bit = 1n; bit <= owing; bit <<= 1n)
        if (owing & bit) lookAmong(({ unfinished }) => (unfinished & bit) !== 0n);
    }
  }
}

function treatmentOfAll(edges: Edge[]): Treatment {
  return edges.reduce((all, { label }) => combine(all, label.treatment), NO_STEPS);
}

/** Goes round once, and then makes a detour for each thread that is still neglected. */
function cycleThrough(start: number, part: Edge[], anyCycleIsBad: boolean): Edge[] {
  let outward: Edge[] = [];
  for (;;) {
    const at = outward.at(-1)?.to ?? start;
    const isBack = outward.length > 0 && at === start;
    const cycle = outward.concat(isBack ? [] : shortestWay(part, at, ({ to }) => to === start));
    const wronged = neglected(treatmentOfAll(cycle));
    if (anyCycleIsBad || wronged === 0n) return cycle;
    outward = outward.concat(
      shortestWay(part, at, ({ label }) => (wronged & ~label.treatment.waiting) !== 0n),
    );
  }
}

function byOrigin<E extends Pick<Edge, "from">>(edges: E[]): Map<number, E[]> {
  const leaving = new Map<number, E[]>();
  for (const edge of edges) if (!leaving.get(edge.from)?.push(edge)) leaving.set(edge.from, [edge]);
  return leaving;
}

export function shortestWay(part: Edge[], from: number, isLast: (edge: Edge) => boolean): Edge[] {
  const leaving = byOrigin(part);
  const reachedBy = new Map<number, Edge | undefined>([[from, undefined]]);
  for (const state of reachedBy.keys()) {
    for (const edge of leaving.get(state) ?? []) {
      if (isLast(edge)) {
        const way: Edge[] = [];
        for (let link: Edge | undefined = edge; link; link = reachedBy.get(link.from))
          way.push(link);
        return way.reverse();
      }
      if (!reachedBy.has(edge.to)) reachedBy.set(edge.to, edge);
    }
  }
  throw new Error("A strongly connected component has no such edge.");
}

/** The edges inside each strongly connected component that has any (Tarjan), without recursion. */
export function components<E extends Pick<Edge, "from" | "to">>(edges: E[]): E[][] {
  const leaving = byOrigin(edges);
  const numberOf = new Map<number, number>();
  const componentOf = new Map<number, number>();
  const open: number[] = [];
  const stack: { state: number; next: number; low: number }[] = [];
  const enter = (state: number): void => {
    stack.push({ state, next: 0, low: numberOf.size });
    numberOf.set(state, numberOf.size);
    open.push(state);
  };
  for (const root of leaving.keys()) {
    if (!numberOf.has(root)) enter(root);
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const edge = leaving.get(top.state)?.[top.next++];
      if (edge) {
        if (!numberOf.has(edge.to)) enter(edge.to);
        else if (!componentOf.has(edge.to))
          top.low = Math.min(top.low, numberOf.get(edge.to) as number);
        continue;
      }
      stack.pop();
      if (stack.length > 0)
        stack[stack.length - 1].low = Math.min(stack[stack.length - 1].low, top.low);
      if (top.low !== numberOf.get(top.state)) continue;
      while (!componentOf.has(top.state)) componentOf.set(open.pop() as number, top.low);
    }
  }
  const inside = new Map<number, E[]>();
  for (const edge of edges) {
    const component = componentOf.get(edge.from) as number;
    if (componentOf.get(edge.to) !== component) continue;
    if (!inside.get(component)?.push(edge)) inside.set(component, [edge]);
  }
  return [...inside.values()];
}
