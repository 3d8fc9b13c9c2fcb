import { code, phrase } from "../view/phrase";
import { isConstruction, isRead, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

const MOST_TOLD = 4;

/** With no known pattern, the best lead is where threads were cut short and what calls did. */
export function recentEvents(run: Run): Sentence[] {
  return run.steps
    .flatMap((step) => cutShort(run, step) ?? finishedCall(run, step) ?? [])
    .slice(-MOST_TOLD);
}

function cutShort(run: Run, next: Step): Sentence | undefined {
  const last = run.steps[next.index - 1];
  if (last?.row === undefined || !["preempted", "interrupted"].includes(next.switchReason ?? ""))
    return undefined;
  const did = isRead(last)
    ? phrase`read ${run.reading(last)}${run.on(last)}`
    : isWrite(last)
      ? phrase`${run.change(last)}${run.on(last)}`
      : phrase`reached ${run.listing.name(last.row)}`;
  return sentence(
    phrase`${run.who(last.thread)} had just ${did} when ${run.who(next.thread)} cut in.`,
    mark(last),
  );
}

function finishedCall(run: Run, end: Step): Sentence | undefined {
  if (end.kind !== "return" || !end.operation || isConstruction(end)) return undefined;
  const write = run.earlierInCall(end, isWrite);
  const did = write ? phrase`${run.change(write)}${run.on(write)} and ` : [];
  const waited = run.earlierInCall(end, (step) => step.blocks === true);
  const how =
    end.value !== undefined
      ? phrase` ${run.value(end)}`
      : write || waited
        ? ""
        : " without waiting";
  return sentence(
    phrase`${run.who(end.thread)} ran ${code(`${end.operation}()`)}, which ${did}returned${how}.`,
    mark(end),
  );
}

/** What the thread that failed was in the middle of. */
export function lastMoments(run: Run): Sentence[] | undefined {
  const failure = run.steps.at(-1);
  if (failure?.kind !== "failure" || failure.row === undefined) return undefined;
  const who = run.who(failure.thread);
  if (run.trace.threads[failure.thread].kind === "interrupt") {
    const call = run.lastBefore(
      failure.index,
      (s) => s.thread === failure.thread && s.kind === "call",
    );
    const inside = call?.operation ? phrase` ${code(`${call.operation}()`)}` : [];
    return [
      sentence(
        phrase`${who} ran${inside} in an interrupt, not in a thread, and failed${run.on(failure)}.`,
        mark(failure),
      ),
    ];
  }
  const read = run.earlierInCall(failure, isRead);
  const saw = read ? phrase` read ${run.reading(read)}${run.on(read, failure)}, and then` : [];
  return [
    ...run.steps.flatMap((step) => cutShort(run, step) ?? []).slice(1 - MOST_TOLD),
    sentence(phrase`${who}${saw} failed${run.on(failure)}.`, mark(read), mark(failure)),
  ];
}
