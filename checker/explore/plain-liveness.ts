// Liveness for the plain search, as a greatest fixed point (Emerson and Lei, 1986): strike out the
// states in which no bad run can stay, until none is left to strike. It shares no code with the
// search for strongly connected components in `cycles.ts`, which it is there to test.
import { isOptional } from "../../kernel/policy";
import type { Step } from "../runtime/machine";
import type { State } from "./plain";

interface Link {
  from: State;
  step: Step;
  to: State;
}

/** A fair cycle in which something never finishes. With `anyCycle`, any cycle at all. */
export function findEndlessRun(
  states: State[],
  anyCycle: boolean,
): { start: State; steps: Step[] } | undefined {
  const all = endless(states.flatMap((from) => from.edges.map((edge) => ({ from, ...edge }))));
  if (anyCycle) return all.length > 0 ? tour(all, []) : undefined;
  const threads = [...new Set(all.flatMap(({ from }) => from.situation.runnable))];
  for (const victim of new Set(all.flatMap(({ from }) => from.situation.unfinished))) {
    let links = all.filter(
      ({ from, step }) =>
        from.situation.unfinished.includes(victim) && !step.ended.includes(victim),
    );
    for (let before = -1; links.length !== before;) {
      before = links.length;
      links = endless(links);
      for (const thread of threads) {
        // A fair run keeps offering a thread a CPU only where it can also do right by it.
        const canServe = reach(links, "to", "from", links.filter(serves(thread)));
        links = links.filter(({ from }) => canServe.has(from) || !isOffered(thread, from));
      }
    }
    if (links.length > 0) return tour(links, threads);
  }
  return undefined;
}

function isOffered(thread: number, { situation }: State): boolean {
  return situation.moves.some((move) => move.slot === thread && !isOptional(move));
}

/** The thread moves, or cannot. */
function serves(thread: number): (link: Link) => boolean {
  return ({ from, step }) => step.move.slot === thread || !from.situation.runnable.includes(thread);
}

function groupBy(links: Link[], end: "from" | "to"): Map<State, Link[]> {
  const groups = new Map<State, Link[]>();
  for (const link of links) {
    if (!groups.get(link[end])?.push(link)) groups.set(link[end], [link]);
  }
  return groups;
}

/** The links after which a run can go on for ever. */
function endless(links: Link[]): Link[] {
  const into = groupBy(links, "to");
  const waysOn = new Map<State, number>();
  for (const { from } of links) waysOn.set(from, (waysOn.get(from) ?? 0) + 1);
  const deadEnds = [...into.keys()].filter((state) => !waysOn.has(state));
  for (const state of deadEnds) {
    for (const { from } of into.get(state) ?? []) {
      waysOn.set(from, (waysOn.get(from) as number) - 1);
      if (waysOn.get(from) === 0) deadEnds.push(from);
    }
  }
  return links.filter(({ to }) => waysOn.get(to));
}

/** Spreads out from where `seeds` begin, along links or against them. Keeps the link to each state. */
function reach(
  links: Link[],
  near: "from" | "to",
  far: "from" | "to",
  seeds: Pick<Link, "from">[],
): Map<State, Link | undefined> {
  const next = groupBy(links, near);
  const reached = new Map<State, Link | undefined>(seeds.map(({ from }) => [from, undefined]));
  for (const state of reached.keys()) {
    for (const link of next.get(state) ?? [])
      if (!reached.has(link[far])) reached.set(link[far], link);
  }
  return reached;
}

/** A cycle that serves every one of `threads` that it can. */
function tour(links: Link[], threads: number[]): { start: State; steps: Step[] } {
  // Go on until there is a way back from everywhere ahead.
  let start = links[0].from;
  for (let beyond: State | undefined = start; beyond;) {
    start = beyond;
    const behind = reach(links, "to", "from", [{ from: start }]);
    const ahead = reach(links, "from", "to", [{ from: start }]);
    beyond = [...ahead.keys()].findLast((state) => !behind.has(state));
  }
  const out = groupBy(links, "from");
  const cycle: Link[] = [];
  const goThrough = (isWanted: (link: Link) => boolean): void => {
    const ahead = reach(links, "from", "to", [{ from: cycle.at(-1)?.to ?? start }]);
    const way: Link[] = [];
    let link = [...ahead.keys()].flatMap((state) => out.get(state) ?? []).find(isWanted);
    for (; link; link = ahead.get(link.from)) way.push(link);
    for (const each of way.reverse()) cycle.push(each);
  };
  for (const thread of threads) if (!cycle.some(serves(thread))) goThrough(serves(thread));
  if (cycle.at(-1)?.to !== start) goThrough(({ to }) => to === start);
  return { start, steps: cycle.map(({ step }) => step) };
}
