// The ways to explain a history, and the steps that lead from one to another.
import { literal } from "./literal";
import type { SeatedCall } from "./menu";
import type { Given, Outcome } from "./rules";

/** Of a call in progress: `BEGUN`, its place in the line, or the literal of what it is to return. */
type Progress = number | string;
export const BEGUN = -1;
export const ANY_RESULT = "";

/** One way to explain the history. */
export interface Reading {
  state: unknown;
  stateText: string;
  /** By position in `Knowledge.calls`. */
  progress: Progress[];
}

/** Calls that overlap in a long queue can double the readings again and again. */
const MOST_READINGS = 1000;

export function compare(a: Progress, b: Progress): number {
  if (typeof a !== typeof b) return typeof a === "string" ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

export function keyOf({ stateText, progress }: Reading): string {
  return JSON.stringify(progress) + stateText;
}

export function swapped(reading: Reading, one: number, other: number): Reading {
  const { progress } = reading;
  return { ...reading, progress: progress.with(one, progress[other]).with(other, progress[one]) };
}

/** A label for each call's group. Groups of like calls that have not moved become one. */
export function regrouped(calls: SeatedCall[], groups: number[], readings: Reading[]): number[] {
  const moved = new Set(
    groups.filter((_, at) => readings.some(({ progress }) => progress[at] !== BEGUN)),
  );
  const unmoved = new Map<SeatedCall, number>();
  return groups.map((group, at) => {
    if (moved.has(group)) return group;
    if (!unmoved.has(calls[at])) unmoved.set(calls[at], group);
    return unmoved.get(calls[at]) as number;
  });
}

/** One position for each progress that a group has. */
export function distinctPositions(groups: number[], { progress }: Reading): number[] {
  if (groups.length < 2) return groups.map(() => 0);
  const keys = groups.map((group, at) => `${group} ${JSON.stringify(progress[at])}`);
  return [...new Map(keys.map((key, at) => [key, at])).values()];
}

/** By their keys. Empty if there are too many. */
export function closure(
  calls: SeatedCall[],
  groups: number[],
  some: Reading[],
): Map<string, Reading> {
  const members = new Map<number, number[]>();
  groups.forEach((group, at) => members.get(group)?.push(at) ?? members.set(group, [at]));
  const found = new Map<string, Reading>();
  const add = (reading: Reading): void => {
    const progress = [...reading.progress];
    for (const positions of members.size < groups.length ? members.values() : []) {
      const sorted = positions.map((at) => progress[at]).sort(compare);
      positions.forEach((at, rank) => (progress[at] = sorted[rank]));
    }
    const standard = { ...reading, progress };
    found.set(keyOf(standard), standard);
  };
  some.forEach(add);
  for (const reading of found.values()) {
    if (found.size > MOST_READINGS) return new Map();
    for (const position of distinctPositions(groups, reading)) {
      const { at, queues } = calls[position].operation;
      if (at !== "return" || (queues && reading.progress[position] === BEGUN))
        steps(calls, reading, position).forEach(add);
    }
  }
  return found;
}

function inLine(progress: Progress): progress is number {
  return typeof progress === "number" && progress !== BEGUN;
}

const pendings = new WeakMap<SeatedCall[], Given[]>();

export function pendingOf(calls: SeatedCall[]): Given[] {
  if (!pendings.has(calls))
    pendings.set(
      calls,
      calls.map(({ call: { operation, me, args } }) => ({ ...args, operation, me })),
    );
  return pendings.get(calls) as Given[];
}

export function outcomes(
  calls: SeatedCall[],
  { state, progress }: Reading,
  at: number,
): Outcome<unknown>[] {
  const { operation, given, alone } = calls[at];
  const isAlone = calls.length === 1 && !operation.queues;
  const told = isAlone
    ? alone
    : {
        ...given,
        ahead: progress[at],
        waiting: progress.filter(inLine).length,
        pending: pendingOf(calls),
      };
  const found = operation.model?.(state, told) ?? [];
  return Array.isArray(found) ? found : [found];
}

/** The readings in which the call at this position has gone one step further. */
export function steps(calls: SeatedCall[], reading: Reading, at: number): Reading[] {
  const { progress } = reading;
  const own = progress[at];
  if (typeof own === "string") return [];
  if (calls[at].operation.queues && own === BEGUN)
    return [{ ...reading, progress: progress.with(at, progress.filter(inLine).length) }];
  const moved = progress.map((other) =>
    inLine(own) && inLine(other) && other > own ? other - 1 : other,
  );
  return outcomes(calls, reading, at)
    .filter(({ wrong }) => !wrong)
    .map((outcome) => ({
      ...reading,
      ...("state" in outcome && { state: outcome.state, stateText: literal(outcome.state) }),
      progress: moved.with(at, "returns" in outcome ? literal(outcome.returns) : ANY_RESULT),
    }));
}

/** The call at this position has no reason to be asleep. */
export function mustGoOn(
  calls: SeatedCall[],
  reading: Reading,
  at: number,
  timeIsUp: boolean,
): boolean {
  const own = reading.progress[at];
  if (typeof own === "string" || (calls[at].operation.queues && own === BEGUN)) return true;
  return outcomes(calls, reading, at).some(
    ({ optional, timesOut, wrong }) => !optional && !wrong && (timeIsUp || !timesOut),
  );
}
