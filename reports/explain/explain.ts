import type { ViolationKind } from "../../checker/verdict";
import { code, phrase } from "../view/phrase";
import { dataRace, lostUpdate, staleTest } from "./shared-data";
import { isRead, isWrite, mark, sentence } from "./story";
import type { Explainer, Run, Sentence } from "./story";
import { blockedForGood, circularWait, endlessCycle, neverReleased } from "./stuck";
import { barging, leftAsleep, spuriousWakeup } from "./wakeups";

const MOST_TOLD = 3;

const WRONG_OUTCOME = [
  spuriousWakeup,
  barging,
  lostUpdate,
  staleTest,
  circularWait,
  neverReleased,
  leftAsleep,
  switches,
  callsInTurn,
];

/** For each kind of violation, the stories that may lie behind it. The first that fits is told. */
const EXPLAINERS: Record<ViolationKind, Explainer[]> = {
  assertion: WRONG_OUTCOME,
  "wrong-result": WRONG_OUTCOME,
  "not-linearizable": WRONG_OUTCOME,
  "data-race": [dataRace],
  deadlock: [circularWait, neverReleased, lostUpdate, blockedForGood],
  livelock: [endlessCycle],
  starvation: [endlessCycle, blockedForGood],
  "busy-wait": [endlessCycle],
  fatal: [lastMoments],
  exception: [spuriousWakeup, barging, lastMoments],
  forbidden: [],
  limit: [],
  compile: [],
};

/** A few sentences that say what went wrong. Each states only what the trace shows. */
export function explain(kind: ViolationKind, run: Run): Sentence[] {
  for (const explainer of EXPLAINERS[kind] ?? []) {
    const story = explainer(run);
    if (story !== undefined) return story;
  }
  return [];
}

/** With no known pattern, the places where a thread was cut short are the best lead. */
function switches(run: Run): Sentence[] | undefined {
  const story = run.steps.flatMap((step) => {
    const before = run.steps[step.index - 1];
    const reason = step.switchReason;
    if (before?.row === undefined || (reason !== "preempted" && reason !== "interrupted"))
      return [];
    const saw = isRead(before) ? phrase` it read ${run.reading(before)}` : phrase` its step`;
    return sentence(
      phrase`${run.who(before.thread)} was ${reason} just after${saw}${run.on(before)}, and ${run.who(step.thread)} ran.`,
      mark(before),
    );
  });
  return story.length === 0 ? undefined : story.slice(-MOST_TOLD);
}

/** With no thread cut short, what the last few calls of the answer did. */
function callsInTurn(run: Run): Sentence[] {
  const story = run.steps.flatMap((step) => {
    if (step.kind !== "return" || step.operation === undefined) return [];
    const write = run.earlierInCall(step, isWrite);
    const did = write ? phrase`${run.change(write)}${run.on(write)}, and ` : [];
    const value =
      step.value === undefined || step.value === "undefined" ? [] : phrase` ${run.value(step)}`;
    return sentence(
      phrase`In ${run.who(step.thread)}, ${code(`${step.operation}()`)} ${did}returned${value}.`,
      mark(write ?? step),
    );
  });
  return story.slice(-MOST_TOLD);
}

/** What the thread that failed was in the middle of. */
function lastMoments(run: Run): Sentence[] | undefined {
  const failure = run.steps.at(-1);
  if (failure?.kind !== "failure" || failure.row === undefined) return undefined;
  const who = run.who(failure.thread);
  const call = run.lastBefore(
    failure.index,
    (s) => s.thread === failure.thread && s.kind === "call",
  );
  const inside = call?.operation === undefined ? [] : phrase` ${code(`${call.operation}()`)}`;
  if (run.trace.threads[failure.thread].kind === "interrupt") {
    return [
      sentence(phrase`${who} ran${inside} as an interrupt handler, not as a thread.`, mark(call)),
      sentence(
        phrase`It got as far as ${run.listing.name(failure.row)}, and failed there.`,
        mark(failure),
      ),
    ];
  }
  const read = run.earlierInCall(failure, isRead);
  const saw = read ? phrase` read ${run.reading(read)}${run.on(read)}, and then` : [];
  return [
    ...(switches(run) ?? []),
    sentence(phrase`${who}${saw} failed${run.on(failure)}.`, mark(read), mark(failure)),
  ];
}
