import type { ThreadModel } from "../../kernel/thread";
import { shorten } from "../runtime/describe";
import type { SwitchReason, ThreadState, Trace, TraceStep } from "../trace";
import type { Location } from "./names";
import type { Entry } from "./entry";
import { KEPT, type Recorder } from "./recorder";
import type { Standing } from "./standing";

/** What the replay found out about the recorded entries. */
export interface Marks {
  /** The number of entries before the cycle. */
  cycleStart?: number;
  rounds?: number;
  counts?: boolean;
  /** The steps ran out, so the end of the run is like any other stretch of it. */
  endless?: boolean;
  race?: [Entry, Entry];
  /** Keep the accesses that concern one thread only, and all of a long run. */
  everyAccess?: boolean;
}

/** How many steps of a long run are kept, from its start and from its end. */
const SHOWN = { ending: [60, 240], endless: [20, 12] };

/** Picks the entries that a reader needs, and names everything in them. */
export function assemble(recorder: Recorder, marks: Marks): Trace {
  const { entries, names } = recorder;
  const ending = recorder.standings(
    entries.at(-1)?.kind === "failure" ? entries.at(-1)?.thread : undefined,
  );
  const threads = [...recorder.threads.keys()];
  const threadNames = nameThreads(recorder);
  const nameOf = (thread: ThreadModel): string => threadNames[threads.indexOf(thread)];
  const all = marks.everyAccess
    ? entries.filter(
        ({ plumbing, kind, incidental }) => !plumbing && !(kind === "write" && incidental),
      )
    : worthShowing(entries, marks, threads.length === 1);
  const [head, tail] = SHOWN[marks.endless ? "endless" : "ending"];
  const isLong = all.length > head + tail && !marks.everyAccess;
  const kept = isLong ? [...all.slice(0, head), ...all.slice(-tail)] : all;
  const awaited = [...kept.map(({ standings }) => standings), ending].flatMap((standings) =>
    [...standings.values()].flatMap(({ waitsFor, holds }) =>
      waitsFor ? [waitsFor.object, ...holds] : holds,
    ),
  );
  names.settle([
    ...kept.flatMap(({ location }) => location ?? []),
    ...[...new Set(awaited)].map((model) => names.location(model)),
  ]);

  const stateOf = ({
    waitsFor,
    holds,
    status,
    row,
    priority,
    locals,
    masked,
    server,
  }: Standing): ThreadState => ({
    status,
    row,
    waitsFor: waitsFor && {
      object: names.nameOf(names.location(waitsFor.object)),
      type: waitsFor.object.type,
      heldBy: waitsFor.heldBy.map((thread) => threads.indexOf(thread)),
    },
    holds: holds.length > 0 ? holds.map((model) => names.nameOf(names.location(model))) : undefined,
    priority,
    locals,
    masked,
    server,
  });
  const shown: string[] = [];
  const steps = kept.map((entry, index): TraceStep => {
    const { kind, row, operation, value, returned, previous, blocks, event } = entry;
    const { constructs, promises } = entry;
    const location = entry.location && names.nameOf(entry.location);
    const states: Record<number, ThreadState> = {};
    for (const [thread, standing] of entry.standings) {
      const [at, state] = [threads.indexOf(thread), stateOf(standing)];
      if (shown[at] !== (shown[at] = JSON.stringify(state))) states[at] = state;
    }
    return {
      thread: threads.indexOf(entry.thread),
      kind,
      text: entry.text(location ?? "", nameOf),
      ...{
        row,
        location,
        operation,
        value,
        returned,
        previous,
        blocks,
        event,
        constructs,
        promises,
      },
      task: entry.task && recorder.tasks.nameOf(entry.task),
      wakes: entry.wakes?.map((thread) => threads.indexOf(thread)),
      switchReason: index > 0 ? switchReason(kept[index - 1], entry) : undefined,
      states,
    };
  });

  const cycle =
    marks.cycleStart === undefined ? undefined : new Set(entries.slice(marks.cycleStart));
  const left = all.length - kept.length + recorder.count - entries.length;
  const cut =
    kept.length < all.length ? head : kept.filter((entry) => entries.indexOf(entry) < KEPT).length;
  const trace: Trace = {
    threads: threads.map((thread) => ({
      name: nameOf(thread),
      kind: thread.isHandler ? "interrupt" : "thread",
    })),
    steps,
    cycleStart: cycle && kept.filter((entry) => !cycle.has(entry)).length,
    rounds: marks.rounds,
    counts: marks.counts,
    race: marks.race && [kept.indexOf(marks.race[0]), kept.indexOf(marks.race[1])],
    omitted: left > 0 ? { at: cut, count: left } : undefined,
    ending: threads.map((thread) => stateOf(ending.get(thread) as Standing)),
  };
  // Drops what is undefined.
  return JSON.parse(JSON.stringify(trace)) as Trace;
}

function nameThreads({ threads, names }: Recorder): string[] {
  let letters = 0;
  const given = [...threads].map(([thread, body]) => {
    const served = thread.details?.serves;
    const name =
      thread.name ||
      (served && names.nameOf(names.location(served))) ||
      (names.variableOf(thread) ?? body);
    if (name) return shorten(name, 24);
    if (thread.isHandler) return "ISR";
    return letters < 26 ? String.fromCharCode(65 + letters++) : `T${++letters}`;
  });
  const used = new Set<string>();
  return [...threads.keys()].map((thread, index) => {
    const stem = given[index];
    let name = given.indexOf(stem) === given.lastIndexOf(stem) ? stem : `${stem} 1`;
    for (let number = 1; used.has(name); number++) name = `${stem} ${number}`;
    used.add(name);
    names.learn(thread, { label: name });
    return name;
  });
}

/** Leaves out the accesses that concern one thread only, and those that just fetch an object. */
function worthShowing(
  entries: Entry[],
  { cycleStart = Infinity, race }: Marks,
  alone: boolean,
): Entry[] {
  const users = new Map<Location, Set<ThreadModel>>();
  const changed = new Set<Location>();
  for (const { location, thread, kind, incidental, standings } of entries) {
    if (!location) continue;
    users.set(location, (users.get(location) ?? new Set()).add(thread));
    if (kind === "write" && !incidental && standings.size > 1) changed.add(location);
  }
  return entries.filter((entry, index) => {
    const { kind, location, incidental } = entry;
    if ((kind !== "read" && kind !== "write") || !location || race?.includes(entry)) return true;
    if (incidental && !changed.has(location)) return false;
    return alone || index >= cycleStart || (users.get(location)?.size ?? 0) > 1;
  });
}

function switchReason(before: Entry, entry: Entry): SwitchReason | undefined {
  if (before.thread === entry.thread) return undefined;
  const { status, yielded } = before.standings.get(before.thread) as Standing;
  if (status === "finished") return before.thread.isHandler ? "interrupt-returned" : "finished";
  if (status === "blocked") return "blocked";
  // On several CPUs a handler may start beside a thread, and not on top of it.
  if (entry.standings.get(before.thread)?.status === "interrupted") return "interrupted";
  return yielded ? "yielded" : "preempted";
}
