// Puts a violation that has no message of its own into words, from its trace.
import type { ThreadState, Trace, TraceStep } from "../trace";
import type { ViolationKind } from "../verdict";

export interface Diagnosis {
  kind: ViolationKind;
  message: string;
  summary?: string;
  row?: number;
}

/** Writes a row as the student knows it: `line 7`. */
export type LineOf = (row: number) => string;

function list(names: string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** A name is the student's own, so it keeps its small letter, and cannot open a sentence. */
function opening(name: string): string {
  if (/^(thread|handler)\b/.test(name)) return name[0].toUpperCase() + name.slice(1);
  return /^\p{Ll}/u.test(name) ? `Thread ${name}` : name;
}

function on(row: number | undefined, lineOf: LineOf): string {
  return row === undefined ? "" : ` on ${lineOf(row)}`;
}

/** A thread that only waits for others to finish is never the cause. */
export function waitsForOthers({ waitsFor }: ThreadState): boolean {
  return waitsFor?.type === "Thread" || waitsFor?.type === "settle";
}

/** `stuck` are the threads that are blocked for good. */
export function deadlock(trace: Trace, stuck: number[], lineOf: LineOf): Diagnosis {
  const { threads, ending } = trace;
  const cycle = waitCycle(trace, stuck);
  const culprits = stuck.filter((thread) => !waitsForOthers(ending[thread]));
  const chosen = cycle ?? (culprits.length > 0 ? culprits : stuck);
  const sentences = chosen.slice(0, 6).map((thread) => {
    const { waitsFor, row } = ending[thread];
    const name = opening(threads[thread].name);
    if (!waitsFor) return `${name} sleeps for ever${on(row, lineOf)}.`;
    if (waitsFor.type === "Thread")
      return `${name} waits${on(row, lineOf)} for ${waitsFor.object} to finish.`;
    return `${name} waits for \`${waitsFor.object}\`${on(row, lineOf)}${whyForEver(trace, thread, lineOf)}.`;
  });
  if (chosen.length > 6) sentences.push(`So do ${chosen.length - 6} more.`);
  const names = list(chosen.map((thread) => threads[thread].name));
  const isCircle = cycle !== undefined && cycle.length > 1;
  const who =
    chosen.length > 1 && !names.startsWith("thread") ? `Threads ${names}` : opening(names);
  const summary = isCircle
    ? `${who} wait for one another.`
    : `${who} ${chosen.length > 1 ? "are" : "is"} blocked for good.`;
  return {
    kind: "deadlock",
    message: [...(isCircle ? [summary] : []), ...sentences].join(" "),
    summary,
    row: chosen.map((thread) => ending[thread].row).find(Boolean),
  };
}

function whyForEver({ threads, ending, steps }: Trace, thread: number, lineOf: LineOf): string {
  const { heldBy, object } = ending[thread].waitsFor as NonNullable<ThreadState["waitsFor"]>;
  if (heldBy.length > 0) {
    const { name } = threads[heldBy[0]];
    return ending[heldBy[0]].status === "finished"
      ? `, which ${name} never gave back`
      : `, which ${name} holds`;
  }
  const lost = steps.findLast(
    (step) => step.location === object && /^(signal|broadcast|give)$/.test(step.operation ?? ""),
  );
  if (!lost) return ", and no thread is left to wake it";
  const call = `${threads[lost.thread].name}'s ${lost.operation}()${on(lost.row, lineOf)}`;
  if (lost.wakes?.includes(thread))
    return `: ${call} woke it, but it waited again, and no other wake-up comes`;
  if (lost.wakes)
    return `: ${call} woke ${list(lost.wakes.map((other) => threads[other].name))} instead, and no other wake-up comes`;
  // A signal that came before the thread had even looked is not what it missed.
  const since = steps.findLastIndex((step) => step.thread === thread && step.blocks);
  const looked = steps.findLastIndex(
    (step, at) => step.thread === thread && step.kind === "read" && at < since,
  );
  const isLost =
    lost.operation !== "give" && steps.indexOf(lost) > looked && steps.indexOf(lost) < since;
  return isLost
    ? `: ${call} came before it waited, so that wake-up was lost`
    : ", and no thread is left to wake it";
}

function waitCycle({ ending }: Trace, stuck: number[]): number[] | undefined {
  for (const start of stuck) {
    const path: number[] = [];
    let at: number | undefined = start;
    for (; at !== undefined && !path.includes(at); at = ending[at].waitsFor?.heldBy[0])
      path.push(at);
    if (at !== undefined) return path.slice(path.indexOf(at));
  }
  return undefined;
}

export function race({ threads, steps, race: pair = [0, 0] }: Trace, lineOf: LineOf): Diagnosis {
  const [first, second] = pair.map((index) => steps[index]);
  const does = ({ thread, kind, row }: TraceStep): string =>
    `${threads[thread].name} ${kind === "write" ? "writes" : "reads"} it${on(row, lineOf)}`;
  const summary = `Two threads can use \`${first.location ?? second.location}\` at once`;
  const message = `${summary}: ${does(first)} while ${does(second)}, and nothing puts the two in order.`;
  return {
    kind: "data-race",
    message,
    summary: `${summary}, and at least one of them writes it.`,
    row: second.row ?? first.row,
  };
}

function changesData({ kind, value, previous }: TraceStep): boolean {
  return (kind === "write" && value !== previous) || (kind === "kernel" && previous !== undefined);
}

export interface Repeat {
  /** The threads that take steps in what repeats. */
  running: number[];
  /** Those that have something to finish all the while, and never do. */
  unfinished: number[];
  fair: boolean;
  spinningForbidden: boolean;
}

export function cycle(
  trace: Trace,
  { running, unfinished, fair, spinningForbidden }: Repeat,
  lineOf: LineOf,
): Diagnosis {
  const { threads, ending } = trace;
  const steps = trace.steps.slice(trace.cycleStart);
  const rowOf = (thread: number): number | undefined =>
    steps.find((step) => step.thread === thread && step.row)?.row ?? ending[thread].row;
  const nameOf = (thread: number): string => threads[thread].name;
  const [first] = running;
  const row = running.map(rowOf).find(Boolean);
  if (trace.counts && threads.length === 1) {
    const message = `${opening(nameOf(first))} does not finish: the loop${on(row, lineOf)} counts for ever.`;
    return { kind: "limit", message, row };
  }
  if (steps.length === 0)
    return {
      kind: "livelock",
      message: `${opening(nameOf(first))} never leaves the loop${on(row, lineOf)}.`,
      row,
    };
  if (spinningForbidden && (running.length === 1 || !fair))
    return busyWait(list(running.map(nameOf)), steps, row, lineOf);

  const works = (thread: number): boolean =>
    steps.some((step) => step.thread === thread && changesData(step));
  const workers = running.filter(
    (thread) => works(thread) || (ending[thread].server && !threads[thread].kind.startsWith("i")),
  );
  const starved = ending.flatMap((state, thread) => {
    const wants =
      unfinished.includes(thread) && !waitsForOthers(state) && state.status !== "interrupted";
    return wants && !works(thread) ? [thread] : [];
  });
  if (workers.length > 0 && starved.length > 0) {
    const message = `${opening(nameOf(starved[0]))} never gets past ${rowOf(starved[0]) ? lineOf(rowOf(starved[0]) as number) : "its wait"}, while ${list(workers.map(nameOf))} can go on for ever.`;
    return { kind: "starvation", message, row: rowOf(starved[0]) };
  }
  const under = ending.flatMap(({ status }, thread) =>
    status === "interrupted" && !waitsForOthers(ending[thread]) ? [nameOf(thread)] : [],
  );
  const loops = running.map(
    (thread) => `${nameOf(thread)} loops for ever${on(rowOf(thread), lineOf)}`,
  );
  const cause =
    under.length > 0 ? ` Meanwhile ${list(under)} cannot run until the handler returns.` : "";
  return {
    kind: "livelock",
    message: `No work gets done: ${list(loops)}.${cause}`,
    summary: "The program runs for ever, and no work gets done.",
    row,
  };
}

/** Says so if a cycle was only seen to last, and is not known to. */
export function withRounds(found: Diagnosis, { rounds }: Trace): Diagnosis {
  if (rounds === undefined) return found;
  // The sandbox has no locales.
  const times = String(rounds).replace(/\B(?=(\d{3})+$)/g, ",");
  const seen = ` The same round was run ${times} times in a row, with other numbers each time.`;
  return {
    ...found,
    message: found.message + seen,
    summary: found.summary && found.summary + seen,
  };
}

function busyWait(
  who: string,
  steps: TraceStep[],
  row: number | undefined,
  lineOf: LineOf,
): Diagnosis {
  const how = steps.some(({ event }) => event === "timeout")
    ? "waking by a timeout to look again. It should sleep until another thread wakes it"
    : "waiting for another thread without blocking";
  const message = `${opening(who)} can go round the loop${on(row, lineOf)} for ever, ${how}.`;
  return { kind: "busy-wait", message, row };
}

/** A run that used up its steps. `thread` ran last, and stands at `row`. */
export function endless(
  trace: Trace,
  thread: number,
  row: number | undefined,
  greedy: boolean,
  lineOf: LineOf,
): Diagnosis {
  const { name } = trace.threads[thread];
  const recent = trace.steps.slice(-40).filter((step) => step.thread === thread);
  const written = new Set(recent.filter(changesData).map(({ location }) => location));
  const waits = recent.some(
    ({ kind, location }) => kind === "kernel" || (kind === "read" && !written.has(location)),
  );
  if (greedy && waits && trace.threads.length > 1) return busyWait(name, recent, row, lineOf);
  return {
    kind: "limit",
    message: `${opening(name)} does not finish: it was still looping${on(row, lineOf)} when its steps ran out.`,
    row,
  };
}

/** For a failure in the check's own code: the answer's line that most likely led to it. */
export function suspectRow({ steps, ending }: Trace, kind: ViolationKind): number | undefined {
  const isStuck = (thread: number): boolean =>
    ending[thread].status === "blocked" && ending[thread].row !== undefined;
  const lastToBlock = steps.findLast(({ thread, blocks }) => blocks && isStuck(thread));
  if (lastToBlock && (kind === "deadlock" || kind === "starvation"))
    return ending[lastToBlock.thread].row;
  const overwritten = steps.findLast((write, at) => {
    if (write.previous === undefined) return false;
    const seen = steps
      .slice(0, at)
      .findLast(({ thread, location }) => thread === write.thread && location === write.location);
    return (
      seen?.previous === undefined &&
      seen?.value !== undefined &&
      seen.kind !== "write" &&
      seen.value !== write.previous
    );
  });
  if (overwritten) return overwritten.row;
  const failed = steps.at(-1)?.thread;
  const own = steps.findLast((step) => step.thread === failed && step.row !== undefined);
  if (own && !steps.slice(steps.indexOf(own)).some((step) => step.thread !== failed))
    return own.row;
  const preempted = steps.findLastIndex(
    ({ switchReason }) => switchReason === "preempted" || switchReason === "interrupted",
  );
  if (preempted > 0 && steps[preempted - 1].row !== undefined) return steps[preempted - 1].row;
  if (lastToBlock) return ending[lastToBlock.thread].row;
  return kind === "deadlock" ? steps.findLast(({ row }) => row !== undefined)?.row : undefined;
}
