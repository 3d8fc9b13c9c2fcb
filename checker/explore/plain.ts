// The plain search, which defines what is true. It stores every state and every step between two
// of them, one access or kernel call at a time, and then reads the verdict off that graph. It
// merges no steps, renumbers no threads and reuses nothing, so the other searches are tested by it.
import { isOptional, type Move } from "../../kernel/policy";
import type { Host } from "../job";
import { Footprint } from "../runtime/footprints";
import type { Delta } from "../runtime/journal";
import type { Machine, Situation, Step } from "../runtime/machine";
import { TooLarge } from "../runtime/snapshot";
import type { ViolationKind } from "../verdict";
import { findEndlessRun } from "./plain-liveness";
import type { Exploration } from "./strategies";
import { preempts, type Witness } from "./witness";

/** It keeps every state whole, so this bounds its memory. */
const MOST_STATES = 500_000;
/** With more steps from each state than this, there is room for fewer states. */
const STEPS_PER_STATE = 8;

export interface State {
  situation: Situation;
  edges: { step: Step; to: State }[];
  /** What has gone wrong by now. Nothing follows such a state. */
  fault?: ViolationKind;
  /** In a race, the step that races with the one that led here. */
  rival?: Step;
  /** How the machine gets here from the state in which this one was found. */
  found?: { from: State; delta: Delta };
  depth: number;
}

export interface Graph {
  /** The first is the state before boot. */
  states: State[];
  complete: boolean;
}

export function explorePlainly(machine: Machine, host: Host, maxStates: number): Exploration {
  const { states, complete } = graphOf(machine, host, Math.min(maxStates, MOST_STATES));
  const witness = witnessIn(states, machine);
  return {
    coverage: complete ? "exhaustive" : "bounded",
    explored: { states: states.length },
    witness,
    undecided: !complete,
  };
}

/** Harm comes first, then a run that never ends, then a bare race. */
export function witnessIn(states: State[], { runtime: { options } }: Machine): Witness | undefined {
  const wayTo = (isGoal: (state: State) => boolean): [Step[], State] | undefined =>
    states.some((state) => isGoal(state) || state.edges.some(({ to }) => isGoal(to)))
      ? fewestPreemptions(states[0], isGoal)
      : undefined;
  const harm = wayTo(({ fault, rival }) => fault !== undefined && !rival);
  if (harm) return { turns: harm[0], claim: "ends" };
  const endless = findEndlessRun(states, Boolean(options.forbidSpinning || options.lockFree));
  if (endless) {
    const [leadIn] = fewestPreemptions(states[0], (state) => state === endless.start);
    return { turns: [...leadIn, ...endless.steps], claim: "cycle", cycleStart: leadIn.length };
  }
  const race = options.allowRaces ? undefined : wayTo(({ rival }) => rival !== undefined);
  return race && { turns: [...race[0], race[1].rival as Step], claim: "race" };
}

/** Visits the states breadth first. */
export function graphOf(machine: Machine, host: Host, budget: number): Graph {
  machine.reset();
  const states: State[] = [];
  const known = new Map<string, State>();
  const present = (found?: State["found"]): State => {
    const { a, b, order } = machine.fingerprint();
    const key = `${a} ${b} ${order}`;
    let state = known.get(key);
    if (state) return state;
    const situation = machine.options();
    const isStuck = situation.unfinished.length > 0 && situation.moves.every(isOptional);
    const depth = found ? found.from.depth + 1 : 0;
    state = { situation, edges: [], fault: isStuck ? "deadlock" : undefined, found, depth };
    known.set(key, state);
    states.push(state);
    return state;
  };
  try {
    let [here, steps] = [present(), 0];
    for (const [count, state] of states.entries()) {
      if (Math.max(states.length, steps / STEPS_PER_STATE) > budget)
        return { states, complete: false };
      if (count % 256 === 0) host.onProgress?.({ phase: "plain", states: count });
      if (state.fault) continue;
      travel(here, (here = state));
      addEdges(machine, state, present);
      steps += state.edges.length;
    }
  } catch (thrown) {
    if (thrown instanceof TooLarge) return { states, complete: false };
    throw thrown;
  }
  return { states, complete: true };
}

function addEdges(machine: Machine, from: State, present: (found: State["found"]) => State): void {
  const { runtime } = machine;
  const { situation, edges, depth } = from;
  const deadEnd = (fault: ViolationKind, rival?: Step): State => ({
    situation,
    edges: [],
    fault,
    rival,
    depth,
  });
  const tried: { step: Step; footprint: Footprint }[] = [];
  const take = (move: Move): void => {
    for (let choice = 0, choices = 1; choice < choices; choice++) {
      const footprint = (runtime.footprint = new Footprint());
      runtime.journal.open();
      const step = machine.step(move, choice, "fine");
      const delta = runtime.journal.close();
      runtime.footprint = undefined;
      if (!runtime.probing)
        edges.push({
          step,
          to: step.failure ? deadEnd(step.failure.kind) : present({ from, delta }),
        });
      delta.undo();
      tried.push({ step, footprint });
      choices = step.choices;
    }
  };
  situation.moves.forEach(take);
  const possible = tried.slice();
  runtime.probing = true;
  situation.stalled.forEach(take);
  runtime.probing = false;
  for (const first of possible) {
    const second = tried.find(
      ({ step, footprint }) =>
        step.move.slot !== first.step.move.slot && first.footprint.raceWith(footprint),
    );
    if (second) edges.push({ step: first.step, to: deadEnd("data-race", second.step) });
  }
}

/** Undoes steps up to the common ancestor, and redoes those down from it. */
function travel(from: State, to: State): void {
  const down: Delta[] = [];
  while (from !== to) {
    const goesUp = from.depth >= to.depth;
    const { from: parent, delta } = (goesUp ? from : to).found as NonNullable<State["found"]>;
    if (goesUp) delta.undo();
    else down.push(delta);
    [from, to] = goesUp ? [parent, to] : [from, parent];
  }
  for (const delta of down.reverse()) delta.redo();
}

interface Way {
  state: State;
  last?: { step: Step; from: Way };
}

/** The steps to a goal, which has to be within reach, and that goal. */
function fewestPreemptions(start: State, isGoal: (state: State) => boolean): [Step[], State] {
  const holdersSeen = new Map<State, number[]>();
  for (let level: Way[] = [{ state: start }]; level.length > 0;) {
    const nextLevel: Way[] = [];
    for (const way of level) {
      const { state, last } = way;
      if (isGoal(state)) {
        const steps: Step[] = [];
        for (let link = last; link; link = link.from.last) steps.push(link.step);
        return [steps.reverse(), state];
      }
      const holder = last?.step.holder ?? -1;
      const seen = holdersSeen.get(state) ?? [];
      if (seen.includes(holder)) continue;
      holdersSeen.set(state, [...seen, holder]);
      for (const { step, to } of state.edges) {
        const costs = preempts(holder, step.move, state.situation.moves);
        (costs ? nextLevel : level).push({ state: to, last: { step, from: way } });
      }
    }
    level = nextLevel;
  }
  throw new Error("No such state can be reached.");
}
