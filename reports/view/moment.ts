import type { ThreadState, TraceStep, TraceThread } from "../../checker/trace";
import type { Listing } from "./listing";
import { clipped } from "./phrase";

/** Where every thread stands, and what the variables hold, between two steps. */
export interface Moment {
  threads: ThreadMoment[];
  variables: { name: string; value: string; changed: boolean }[];
}

export interface ThreadMoment {
  hue: number;
  name: string;
  row?: number;
  /** "waits for mutex on line 7". */
  doing: string;
  holds: string[];
  locals: string[];
}

export type Variables = ReadonlyMap<string, string>;

const MOST_VARIABLES = 16;
const LONGEST_VALUE = 60;

export function variablesAfter(before: Variables, steps: TraceStep[]): Variables {
  const after = new Map(before);
  for (const { kind, location, value, operation } of steps) {
    // A query, such as `map.has(key)`, tells its result and not what the map holds.
    const tellsContents = kind === "read" ? operation === undefined : kind !== "event";
    if (location !== undefined && value !== undefined && tellsContents) after.set(location, value);
  }
  return after;
}

export function viewMoment(
  listing: Listing,
  threads: TraceThread[],
  states: (ThreadState | undefined)[],
  [before, now]: [Variables, Variables],
  hueOf: (thread: number) => number = (thread) => thread,
): Moment {
  const variables = [...now].map(([name, value]) => ({
    name,
    value: clipped(value, LONGEST_VALUE),
    changed: before.has(name) && before.get(name) !== value,
  }));
  return {
    threads: threads.flatMap((thread, index) => {
      const state = states[index];
      if (!state) return [];
      const locals = Object.entries(state.locals ?? {}).map(([name, is]) => `${name} = ${is}`);
      const doing = describe(listing, threads, thread, state);
      return {
        hue: hueOf(index),
        name: thread.name,
        row: state.row,
        doing,
        holds: state.holds ?? [],
        locals,
      };
    }),
    variables: variables.filter(({ changed }, at) => changed || at < MOST_VARIABLES),
  };
}

function describe(
  listing: Listing,
  threads: TraceThread[],
  { kind }: TraceThread,
  { status, row, waitsFor, priority }: ThreadState,
): string {
  if (status === "finished") return kind === "interrupt" ? "not running" : "finished";
  const urgency = priority === undefined || kind === "interrupt" ? "" : `, priority ${priority}`;
  const line = row === undefined ? undefined : listing.name(row);
  const on = line ? ` on ${line}` : "";
  if (status === "interrupted") return `interrupted${on}${urgency}`;
  if (status === "ready") return `${line ? `at ${line}` : "ready to run"}${urgency}`;
  if (!waitsFor) return `sleeps${on}${urgency}`;
  if (waitsFor.type === "settle") return "waits for the others";
  if (waitsFor.type === "Thread") return `waits${on} for ${waitsFor.object} to finish${urgency}`;
  const holders = waitsFor.heldBy.map((holder) => threads[holder].name).join(" and ");
  return `waits${on} for ${waitsFor.object}${holders && `, which ${holders} holds`}${urgency}`;
}
