import { code, phrase } from "../view/phrase";
import { lastNotes } from "./notes";
import { isConstruction, isCutIn, isRead, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

const MOST_TOLD = 4;

/**
 * With no known pattern, the best lead is where threads were cut short, and what the scenario noted
 * or, failing that, what calls did.
 */
export function recentEvents(run: Run): Sentence[] {
  const cuts = run.steps.flatMap((step) => cutShort(run, step) ?? []).slice(1 - MOST_TOLD);
  const stepOf = ({ marks }: Sentence): number => marks[0].step;
  const uncut = run.steps.filter(({ index }) => cuts.every((cut) => stepOf(cut) !== index));
  const notes = lastNotes(run);
  const others =
    notes.length > 0
      ? [...notes, ...lastReturn(run)]
      : uncut
          .flatMap((step) => finishedCall(run, step) ?? resumption(run, step) ?? [])
          .slice(cuts.length - MOST_TOLD);
  const events = [...cuts, ...others].sort((a, b) => stepOf(a) - stepOf(b));
  return events.length > 0 ? events : lastLook(run);
}

/** The return that the check objected to, of which no note tells. */
function lastReturn(run: Run): Sentence[] {
  const end = run.steps.at(-2);
  if (end?.kind !== "return" || !end.operation || end.thread !== run.steps.at(-1)?.thread)
    return [];
  if (isConstruction(end) || end.promises) return [];
  const value = end.value === undefined ? [] : phrase` ${run.value(end)}`;
  return [sentence(phrase`Then ${code(`${end.operation}()`)} returned${value}.`, mark(end))];
}

/** What the thread had last read, where the check stopped it in the middle of the answer. */
function lastLook(run: Run): Sentence[] {
  const failure = run.steps.at(-1);
  if (failure?.kind !== "failure" || failure.row === undefined) return [];
  const read = run.earlierInCall(failure, isRead);
  if (!read) return [];
  return [
    sentence(
      phrase`${run.who(failure.thread)} read ${run.reading(read)}${run.on(read, failure)}, and then the check failed${run.on(failure)}.`,
      mark(read),
      mark(failure),
    ),
  ];
}

function resumption(run: Run, step: Step): Sentence | undefined {
  if (step.kind !== "resume" || step.task === undefined || step.task === "main()") return undefined;
  return sentence(
    phrase`The call ${code(step.task)} went on after its ${code("await")}${run.on(step)}.`,
    mark(step),
  );
}

function cutShort(run: Run, next: Step): Sentence | undefined {
  const last = run.steps[next.index - 1];
  if (last?.row === undefined || !isCutIn(next)) return undefined;
  const did = isRead(last)
    ? phrase`read ${run.reading(last)}${run.on(last)}`
    : isWrite(last)
      ? phrase`${run.change(last)}${run.on(last)}`
      : last.kind === "kernel" && last.operation
        ? phrase`called ${run.call(last)}${run.on(last)}`
        : phrase`reached ${run.listing.name(last.row)}`;
  return sentence(
    phrase`${run.who(last.thread)} had just ${did} when ${run.who(next.thread)} cut in.`,
    mark(last),
  );
}

function finishedCall(run: Run, end: Step): Sentence | undefined {
  if (end.kind !== "return" || !end.operation || isConstruction(end)) return undefined;
  const later = run.between(end);
  const isRepeated = later.some(
    ({ kind, thread, operation }) =>
      kind === "return" && thread === end.thread && operation === end.operation,
  );
  if (isRepeated || end.promises) return undefined;
  const write = run.earlierInCall(end, isWrite);
  // A call that changed and gave nothing matters only if its return is what the check objected to.
  if (!write && end.value === undefined && later[0]?.kind !== "failure") return undefined;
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
  const cuts = run.steps.flatMap((step) => cutShort(run, step) ?? []).slice(2 - MOST_TOLD);
  const write =
    read && run.lastBefore(read.index, (s) => s.location === read.location && isWrite(s));
  const cause =
    write?.row !== undefined && write.thread !== failure.thread && write.thread !== 0
      ? [
          sentence(
            phrase`${run.who(write.thread)} ${run.change(write)}${run.on(write)}.`,
            mark(write),
          ),
        ]
      : [];
  if (!read && cuts.length === 0) return [];
  return [
    ...[...cuts, ...cause].sort((a, b) => a.marks[0].step - b.marks[0].step),
    sentence(phrase`${who}${saw} failed${run.on(failure)}.`, mark(read), mark(failure)),
  ];
}
