import type { Trace } from "../../checker/trace";
import { code, listOf, phrase } from "../view/phrase";
import { isConstruction, isRead, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";
import { leftAsleep } from "./wakeups";

const MOST_THREADS_TOLD = 4;

/** Threads that each wait for something that the next one holds. Empty when there are none. */
export function waitCycle({ ending }: Trace): number[] {
  const explored = new Set<number>();
  const search = (thread: number, path: number[]): number[] => {
    if (path.includes(thread)) return path.slice(path.indexOf(thread));
    if (explored.has(thread) || ending[thread].status !== "blocked") return [];
    explored.add(thread);
    return firstCycle(ending[thread].waitsFor?.heldBy ?? [], [...path, thread]);
  };
  const firstCycle = (threads: number[], path: number[]): number[] =>
    threads.map((thread) => search(thread, path)).find((cycle) => cycle.length > 0) ?? [];
  return firstCycle([...ending.keys()], []);
}

function blockingStep(run: Run, thread: number): Step | undefined {
  return run.steps.findLast((step) => step.thread === thread && step.blocks);
}

/** The calls of `lock()` that no `unlock()` has matched, outermost first. */
function openLocks(run: Run, thread: number, object: string | undefined): Step[] {
  const open: Step[] = [];
  for (const step of run.steps) {
    if (step.thread !== thread || step.location !== object) continue;
    if (step.operation === "lock" && !step.blocks && step.returned !== "false") open.push(step);
    if (step.operation === "unlock") open.pop();
  }
  return open;
}

function acquisition(run: Run, thread: number, object: string | undefined): Step | undefined {
  return openLocks(run, thread, object)[0];
}

function lockedAgain(run: Run, thread: number, object: string): Sentence[] {
  const [, again] = openLocks(run, thread, object);
  if (!again) return [];
  const words = phrase`${run.who(thread)} locked it again${run.on(again)}. Each ${code("lock()")} needs its own ${code("unlock()")}, and ${code("wait()")} undoes only one.`;
  return [sentence(words, mark(again))];
}

export function circularWait(run: Run): Sentence[] | undefined {
  const cycle = waitCycle(run.trace);
  if (cycle.length === 0) return undefined;
  const wanted = (thread: number): string => run.trace.ending[thread].waitsFor?.object ?? "";
  const links = cycle.map((thread, i) => {
    const held = wanted(cycle[(i + cycle.length - 1) % cycle.length]);
    const taken = acquisition(run, thread, held);
    const holding = taken ? phrase` took ${code(held)}${run.on(taken)}, and` : [];
    return sentence(
      phrase`${run.who(thread)}${holding} waits${run.on(run.trace.ending[thread])} for ${code(wanted(thread))}, which ${run.who(cycle[(i + 1) % cycle.length])} holds.`,
      mark(taken),
      mark(blockingStep(run, thread), "stuck"),
    );
  });
  const circle = listOf(cycle.map((thread) => run.who(thread)));
  return [...links, sentence(phrase`So ${circle} wait in a circle, and no wait can ever end.`)];
}

/** A thread waits for a lock whose owner has finished, or is itself asleep. */
export function neverReleased(run: Run): Sentence[] | undefined {
  for (const [thread, state] of run.trace.ending.entries()) {
    const owner = state.waitsFor?.heldBy[0];
    if (state.status !== "blocked" || state.waitsFor === undefined || owner === undefined) continue;
    const { object } = state.waitsFor;
    const taken = acquisition(run, owner, object);
    const fate = run.trace.ending[owner];
    if (taken === undefined || (fate.status !== "finished" && fate.status !== "blocked")) continue;
    const then =
      fate.status === "finished"
        ? "finished without unlocking it"
        : `blocked${run.on(fate)} while it still held it`;
    return [
      sentence(
        phrase`${run.who(owner)} took ${code(object)}${run.on(taken)}, and ${then}.`,
        mark(taken, "never released"),
      ),
      ...lockedAgain(run, owner, object),
      sentence(
        phrase`${run.who(thread)} waits for ${code(object)}${run.on(state)}, and will never get it.`,
        mark(blockingStep(run, thread), "stuck"),
      ),
    ];
  }
  return undefined;
}

export function blockedForGood(run: Run): Sentence[] | undefined {
  const all = [...run.trace.ending.entries()].filter(
    ([, state]) => state.status === "blocked" && state.row !== undefined,
  );
  // A thread that only waits for another to finish is never the cause.
  const causes = all.filter(([, state]) => state.waitsFor?.type !== "Thread");
  const blocked = causes.length > 0 ? causes : all;
  if (blocked.length === 0) return undefined;
  return (
    leftAsleep(run) ??
    blocked.slice(0, MOST_THREADS_TOLD).map(([thread, state]) => {
      const object = state.waitsFor ? phrase` for ${code(state.waitsFor.object)}` : [];
      const wait = blockingStep(run, thread);
      const test = wait && run.earlierInCall(wait, isRead);
      const saw = test ? phrase` read ${run.reading(test)}${run.on(test, wait)}, and` : [];
      return sentence(
        phrase`${run.who(thread)}${saw} waits${object}${run.on(state)}. Nothing wakes it.`,
        mark(test),
        mark(wait, "stuck"),
      );
    })
  );
}

/** A run without end: who goes round, what they keep seeing, and who is kept waiting. */
export function endlessCycle(run: Run): Sentence[] | undefined {
  const { cycleStart, ending } = run.trace;
  if (cycleStart === undefined) return undefined;
  const cycle = run.steps.slice(cycleStart);
  const looping = [...new Set(cycle.map((step) => step.thread))];
  if (looping.length === 0) return undefined;
  const idle = [...ending.entries()].filter(
    ([thread, state]) =>
      !looping.includes(thread) && state.row !== undefined && state.status !== "finished",
  );
  const waits = idle.slice(0, MOST_THREADS_TOLD).flatMap(([thread, state]) => {
    if (state.status === "interrupted") {
      const handlers = looping.filter((t) => run.trace.threads[t].kind === "interrupt");
      if (handlers.length === 0) return [];
      return sentence(
        phrase`${run.who(thread)} was interrupted${run.on(state)}, and cannot run again until ${run.who(handlers[0])} returns, which it never does.`,
      );
    }
    if (state.status !== "blocked" || state.waitsFor?.type === "Thread") return [];
    const object = state.waitsFor ? phrase` for ${code(state.waitsFor.object)}` : [];
    return sentence(
      phrase`All the while, ${run.who(thread)} waits${object}${run.on(state)}.`,
      mark(blockingStep(run, thread), "kept waiting"),
    );
  });
  return [...goingRound(run, cycle, looping), ...waits];
}

/** A thread that changes nothing in a round, as what it sees is never what it waits for. */
function turnedAway(run: Run, cycle: Step[], thread: number): Sentence[] {
  const own = cycle.filter((step) => step.thread === thread);
  const look = own.findLast((step) => step.row !== undefined && step.value !== undefined);
  if (
    look?.location === undefined ||
    own.some(({ value, previous }) => previous !== undefined && previous !== value)
  )
    return [];
  const change = cycle.find(
    (step) => step.location === look.location && isWrite(step) && step.value === look.value,
  );
  if (!change || change.thread === thread) return [];
  const isAlwaysSame = run.trace.rounds === undefined || Number.isNaN(Number(look.value));
  const did = isAlwaysSame ? run.change(change) : phrase`changed ${code(look.location)}`;
  return [
    sentence(
      phrase`Each time that ${run.who(thread)} looks${run.on(look)}, ${run.who(change.thread)} has just ${did}${run.on(change)}.`,
      mark(change),
      mark(look, "never gets past"),
    ),
  ];
}

function howLong({ rounds, counts }: Run["trace"]): string {
  if (rounds !== undefined)
    return "again and again: the numbers change, but not what each thread does";
  const but = counts ? ", but for a count that decides nothing" : "";
  return `for ever: after the last, everything is just as it was before the first${but}`;
}

function goingRound(run: Run, cycle: Step[], looping: number[]): Sentence[] {
  const [first] = cycle;
  if (looping.length > 1) {
    return [
      sentence(
        phrase`From here on, ${listOf(looping.map((thread) => run.who(thread)))} go round the same steps ${howLong(run.trace)}.`,
        mark(first),
      ),
      ...looping.slice(0, MOST_THREADS_TOLD).flatMap((thread) => turnedAway(run, cycle, thread)),
    ];
  }
  const own = cycle.filter(({ row }) => row !== undefined);
  const poll =
    own.find(isRead) ??
    own.find(({ value, returned }) => (value ?? returned) !== undefined) ??
    own[0] ??
    first;
  const cause = run.lastBefore(
    first.index,
    (s) => s.thread !== poll.thread && s.location === poll.location && isWrite(s),
  );
  const spins = phrase`${run.who(poll.thread)} goes round the loop${run.on(poll)} again and again`;
  const looks = poll.location === undefined ? [] : phrase`, looking at ${run.location(poll)}`;
  const spin = sentence(phrase`${spins}${looks}.`, mark(poll, "spins"));
  const call =
    cause && run.lastBefore(cause.index, (s) => s.thread === cause.thread && s.kind === "call");
  if (cause?.row === undefined || (call && isConstruction(call))) return [spin];
  return [
    sentence(phrase`${run.who(cause.thread)} ${run.change(cause)}${run.on(cause)}.`, mark(cause)),
    spin,
  ];
}
