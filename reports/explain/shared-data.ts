import { phrase } from "../view/phrase";
import { isCutIn, isRead, isStore, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

/** A thread reads, another changes the value, and the first writes without reading again. */
export function lostUpdate(run: Run): Sentence[] | undefined {
  for (const write of run.steps) {
    if (!isStore(write) || write.row === undefined || write.location === undefined) continue;
    const here = (step: Step): boolean => step.location === write.location;
    const read = run.earlierInCall(write, here);
    if (read === undefined || !isRead(read)) continue;
    const others = run.between(read, write).filter((step) => here(step) && isWrite(step));
    const lost = others.at(-1);
    if (lost === undefined || (write.previous ?? lost.value) === read.value) continue;
    return tellLostUpdate(run, read, lost, write);
  }
  return undefined;
}

function tellLostUpdate(run: Run, read: Step, lost: Step, write: Step): Sentence[] {
  const [late, early] = [run.who(write.thread), run.who(lost.thread)];
  const isHandler = run.trace.threads[lost.thread].kind === "interrupt";
  const elsewhere =
    isHandler && run.trace.threads[write.thread].kind === "thread" ? "ran on another CPU" : "ran";
  const cutIn = isHandler && run.isInterrupted(write.thread, lost) ? "interrupted it" : elsewhere;
  // With a flag, no update goes missing: the harm is that both threads got past the test.
  const isFlag = write.value === "true" || write.value === "false";
  const ending = isFlag
    ? phrase`${run.change(write)} too${run.on(write)}: both got past the test.`
    : phrase`wrote ${run.value(write.value === undefined ? lost : write)} over the ${run.value(lost)}${run.on(write)}. The update by ${early} is lost.`;
  return [
    sentence(phrase`${late} read ${run.reading(read)}${run.on(read)}.`, mark(read, "stale read")),
    sentence(
      phrase`Before ${late} could write, ${early} ${cutIn} and ${run.change(lost)}${run.on(lost)}.`,
      mark(lost),
    ),
    sentence(
      phrase`${late} went on with its stale ${run.value(read)}, and ${ending}`,
      mark(write, isFlag ? "too late" : "overwrites"),
    ),
  ];
}

/** A thread tests a value, and another changes it before the thread acts on what it saw. */
export function staleTest(run: Run): Sentence[] | undefined {
  for (const act of run.steps.toReversed()) {
    if (!isWrite(act) || act.row === undefined || act.location === undefined) continue;
    const here = (step: Step): boolean => step.location === act.location;
    const test = run.earlierInCall(act, (step) => here(step) && step.row !== act.row);
    if (test?.row === undefined || !isRead(test)) continue;
    const meanwhile = run.between(test, act);
    if (meanwhile.some((step) => step.thread === act.thread && step.operation === "wait")) continue;
    const change = meanwhile.findLast((s) => s.thread !== act.thread && here(s) && isWrite(s));
    if (change === undefined) continue;
    const who = run.who(act.thread);
    return [
      sentence(phrase`${who} read ${run.reading(test)}${run.on(test)}.`, mark(test, "stale read")),
      sentence(
        phrase`Then ${run.who(change.thread)} ${run.change(change)}${run.on(change)}, so what ${who} had seen was no longer true.`,
        mark(change),
      ),
      sentence(phrase`${who} went ahead, and ${run.change(act)}${run.on(act)}.`, mark(act)),
    ];
  }
  return undefined;
}

/** A thread is cut short after a read, and later acts without seeing what changed meanwhile. */
export function outOfDate(run: Run): Sentence[] | undefined {
  for (const cut of run.steps.toReversed()) {
    const last = run.steps[cut.index - 1];
    if (!isCutIn(cut) || last.row === undefined || last.kind === "return") continue;
    const own = run.between(last).filter(({ thread }) => thread === last.thread);
    const next = own.findIndex(({ kind }) => kind === "return");
    const act = own.slice(0, next < 0 ? undefined : next).find(isWrite);
    if (!act) continue;
    const changeOf = (read: Step): Step | undefined => {
      const since = run.between(read, act).filter(({ location }) => location === read.location);
      const change = since.findLast((step) => step.thread !== read.thread && isWrite(step));
      const isSeen = since.some((step) => step.thread === read.thread && step.index > last.index);
      return change && change.value !== read.value && !isSeen ? change : undefined;
    };
    const afterLast = { ...last, index: cut.index };
    const read = run.earlierInCall(afterLast, (step) => isRead(step) && !!changeOf(step));
    const change = read && changeOf(read);
    if (!read || !change) continue;
    const who = run.who(last.thread);
    return [
      sentence(phrase`${who} read ${run.reading(read)}${run.on(read)}.`, mark(read, "stale read")),
      sentence(
        phrase`Then ${run.who(change.thread)} cut in, and ${run.change(change)}${run.on(change)}.`,
        mark(change),
      ),
      sentence(phrase`${who} did not look again, and ${run.change(act)}${run.on(act)}.`, mark(act)),
    ];
  }
  return undefined;
}

export function dataRace(run: Run): Sentence[] | undefined {
  if (run.trace.race === undefined) return undefined;
  const [first, second] = run.trace.race.map((index) => run.steps[index]);
  const access = (step: Step): string => (step.kind === "write" ? "write" : "read");
  return [
    sentence(
      phrase`${run.who(first.thread)} was about to ${access(first)} ${run.location(first)}${run.on(first)}.`,
      mark(first, "races"),
    ),
    sentence(
      phrase`At the same moment, ${run.who(second.thread)} was about to ${access(second)} it${run.on(second)}. Nothing keeps the two apart, so either can come first.`,
      mark(second, "races"),
    ),
  ];
}
