import type { Step } from "../runtime/machine";
import { combine, isBadCycle, neglected, NO_STEPS, type Treatment } from "./fairness";

export interface Vertex {
  edges: Edge[];
}

export interface Edge {
  to: Vertex;
  step: Step;
  treatment(): Treatment;
}

/** The first of `vertices` that lies on a bad cycle, and a short such cycle through it. */
export function findBadCycle<V extends Vertex>(
  vertices: V[],
  anyCycleIsBad: boolean,
): [V, Step[]] | undefined {
  const componentOf = components(vertices);
  const treatments = new Map<number, Treatment>();
  for (const vertex of vertices) {
    const component = componentOf.get(vertex) as number;
    for (const edge of vertex.edges) {
      if (componentOf.get(edge.to) !== component) continue;
      treatments.set(component, combine(treatments.get(component) ?? NO_STEPS, edge.treatment()));
    }
  }
  for (const vertex of vertices) {
    const component = componentOf.get(vertex) as number;
    const treatment = treatments.get(component);
    if (!treatment || !isBadCycle(treatment, anyCycleIsBad)) continue;
    const inside = (other: Vertex): boolean => componentOf.get(other) === component;
    return [vertex, cycleThrough(vertex, inside, anyCycleIsBad)];
  }
  return undefined;
}

/** Goes round once, and then makes a detour for each thread that is still neglected. */
function cycleThrough(
  start: Vertex,
  inside: (vertex: Vertex) => boolean,
  anyCycleIsBad: boolean,
): Step[] {
  const outward: Edge[] = [];
  for (;;) {
    const at = outward.at(-1)?.to ?? start;
    const back =
      outward.length > 0 && at === start
        ? []
        : shortestWay(at, inside, (edge) => edge.to === start);
    const cycle = [...outward, ...back];
    const wronged = neglected(
      cycle.reduce((all, edge) => combine(all, edge.treatment()), NO_STEPS),
    );
    if (anyCycleIsBad || wronged === 0n) return cycle.map(({ step }) => step);
    outward.push(
      ...shortestWay(at, inside, (edge) => (wronged & ~edge.treatment().waiting) !== 0n),
    );
  }
}

function shortestWay(
  from: Vertex,
  inside: (vertex: Vertex) => boolean,
  isLast: (edge: Edge) => boolean,
): Edge[] {
  const reachedBy = new Map<Vertex, [Vertex, Edge] | undefined>([[from, undefined]]);
  for (const vertex of reachedBy.keys()) {
    for (const edge of vertex.edges.filter(({ to }) => inside(to))) {
      if (isLast(edge)) {
        const way = [edge];
        for (let link = reachedBy.get(vertex); link; link = reachedBy.get(link[0]))
          way.push(link[1]);
        return way.reverse();
      }
      if (!reachedBy.has(edge.to)) reachedBy.set(edge.to, [vertex, edge]);
    }
  }
  throw new Error("A strongly connected component has no such edge.");
}

/** Numbers the strongly connected components (Tarjan), without recursion. */
function components(vertices: Vertex[]): Map<Vertex, number> {
  const numberOf = new Map<Vertex, number>();
  const componentOf = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const stack: { vertex: Vertex; next: number; low: number }[] = [];
  const enter = (vertex: Vertex): void => {
    stack.push({ vertex, next: 0, low: numberOf.size });
    numberOf.set(vertex, numberOf.size);
    open.push(vertex);
  };
  for (const root of vertices) {
    if (!numberOf.has(root)) enter(root);
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      if (top.next < top.vertex.edges.length) {
        const { to } = top.vertex.edges[top.next++];
        if (!numberOf.has(to)) enter(to);
        else if (!componentOf.has(to)) top.low = Math.min(top.low, numberOf.get(to) as number);
        continue;
      }
      stack.pop();
      if (stack.length > 0)
        stack[stack.length - 1].low = Math.min(stack[stack.length - 1].low, top.low);
      if (top.low !== numberOf.get(top.vertex)) continue;
      while (!componentOf.has(top.vertex)) componentOf.set(open.pop() as Vertex, top.low);
    }
  }
  return componentOf;
}
