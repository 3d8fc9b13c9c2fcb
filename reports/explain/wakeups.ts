import { code, phrase, type Phrase } from "../view/phrase";
import { isRead, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

function isConditionWait(step: Step): boolean {
  return step.kind === "kernel" && step.operation === "wait" && step.blocks === true;
}

/** "A read count = 0 on line 8, and went to sleep in cond.wait() on line 9." */
function fallingAsleep(run: Run, wait: Step): Sentence {
  const test = run.earlierInCall(wait, isRead);
  const saw = test ? phrase` read ${run.reading(test)}${run.on(test, wait)}, and` : [];
  return sentence(
    phrase`${run.who(wait.thread)}${saw} went to sleep in ${run.call(wait)}${run.on(wait)}.`,
    mark(test),
    mark(wait),
  );
}

/** "B set count to 1 on line 15, and woke A on line 16." */
function waking(run: Run, signal: Step, sleeper: number): Sentence {
  const write = run.earlierInCall(signal, isWrite);
  const did = write ? phrase` ${run.change(write)}${run.on(write)}, and` : [];
  return sentence(
    phrase`${run.who(signal.thread)}${did} woke ${run.who(sleeper)}${run.on(signal)}.`,
    mark(write),
    mark(signal),
  );
}

/** The thread's own steps after `from`, to the end of its call of the answer. */
function restOfCall(run: Run, from: Step, thread: number): Step[] {
  const own = run.between(from).filter((step) => step.thread === thread);
  const end = own.findIndex((step) => step.kind === "return");
  return end < 0 ? own : own.slice(0, end + 1);
}

/** What a woken thread went on to do, unless it tested its condition again. */
function carryingOn(run: Run, wait: Step, wake: Step): Sentence | undefined {
  const test = run.earlierInCall(wait, isRead);
  const after = restOfCall(run, wake, wait.thread);
  if (after.some((s) => isConditionWait(s) || (isRead(s) && s.row === test?.row))) return undefined;
  const outcome = after.find(isWrite) ?? after.find((step) => step.kind === "return");
  if (outcome === undefined) return undefined;
  const did: Phrase = isWrite(outcome)
    ? phrase`${run.change(outcome)}${run.on(outcome)}`
    : phrase`returned from ${code(`${outcome.operation ?? "its call"}()`)}`;
  const despite = test ? phrase` without going back to its test${run.on(test)},` : [];
  return sentence(
    phrase`${run.who(wait.thread)} carried on${despite} and ${did}.`,
    mark(outcome, "carries on"),
  );
}

export function spuriousWakeup(run: Run): Sentence[] | undefined {
  for (const wake of run.steps.filter((step) => step.event === "spurious-wakeup")) {
    const wait = run.earlierInCall(wake, isConditionWait);
    const outcome = wait && carryingOn(run, wait, wake);
    if (wait === undefined || outcome === undefined) continue;
    return [
      fallingAsleep(run, wait),
      sentence(
        phrase`${run.who(wake.thread)} woke up although nobody had signalled it. This is a spurious wake-up, and any wait on a condition can have one.`,
        mark(wake, "spurious"),
      ),
      outcome,
    ];
  }
  return undefined;
}

/** Between a signal and the woken thread's next step, a third changes what it waited for. */
export function barging(run: Run): Sentence[] | undefined {
  for (const wait of run.steps.filter(isConditionWait)) {
    const test = run.earlierInCall(wait, isRead);
    const signal = run
      .between(wait)
      .find((step) => step.wakes?.includes(wait.thread) && step.location === wait.location);
    if (test === undefined || signal === undefined) continue;
    const outcome = carryingOn(run, wait, signal);
    if (outcome === undefined) continue;
    const theft = run
      .between(signal, run.steps[outcome.marks[0].step])
      .findLast((s) => s.thread !== wait.thread && s.location === test.location && isWrite(s));
    if (theft === undefined) continue;
    return [
      fallingAsleep(run, wait),
      waking(run, signal, wait.thread),
      sentence(
        phrase`Being woken is not the same as running: before ${run.who(wait.thread)} had the mutex back, ${run.who(theft.thread)} got in and ${run.change(theft)}${run.on(theft)}.`,
        mark(theft, "barges in"),
      ),
      outcome,
    ];
  }
  return undefined;
}

/** Why a thread that is asleep on a condition at the end was never woken for good. */
function missedWakeup(run: Run, wait: Step): Sentence[] {
  const who = run.who(wait.thread);
  const isSignal = (step: Step): boolean =>
    step.location === wait.location && ["signal", "broadcast"].includes(step.operation ?? "");

  const earlier = run.earlierInCall(wait, isConditionWait);
  const wake =
    earlier &&
    run.between(earlier, wait).find((s) => isSignal(s) && s.wakes?.includes(wait.thread));
  if (earlier && wake) {
    const test = run.earlierInCall(wait, isRead);
    const saw = test && test.index > wake.index ? test : undefined;
    const because = saw ? phrase` read ${run.reading(saw)}${run.on(saw, wait)}, and` : [];
    return [
      fallingAsleep(run, earlier),
      waking(run, wake, wait.thread),
      sentence(
        phrase`${who}${because} went back to sleep${run.on(wait)}. That wake-up was used up, and no other reached ${who}.`,
        mark(saw),
        mark(wait, "sleeps again"),
      ),
    ];
  }

  const later = run.between(wait);
  const elsewhere = later.findLast(isSignal);
  if (elsewhere?.wakes?.length) {
    return [
      fallingAsleep(run, wait),
      sentence(
        phrase`The last signal, from ${run.who(elsewhere.thread)}${run.on(elsewhere)}, woke ${run.who(elsewhere.wakes[0])} and left ${who} asleep.`,
        mark(elsewhere, "last signal"),
      ),
    ];
  }

  const test = run.earlierInCall(wait, isRead);
  const change = test && later.findLast((s) => isWrite(s) && s.location === test.location);
  if (change) {
    return [
      fallingAsleep(run, wait),
      sentence(
        phrase`${run.who(change.thread)} ${run.change(change)}${run.on(change)}, but nobody signalled ${run.location(wait)} after ${who} fell asleep.`,
        mark(change, "no signal"),
      ),
    ];
  }

  const unheard = run.lastBefore(wait.index, isSignal);
  // A signal from before the thread's test did no harm: the test saw all that came before it.
  if (unheard === undefined || unheard.wakes?.length || unheard.index < (test?.index ?? 0)) {
    return [fallingAsleep(run, wait)];
  }
  const decided = test
    ? [
        sentence(
          phrase`${who} read ${run.reading(test)}${run.on(test)}, but was not asleep yet.`,
          mark(test, "stale read"),
        ),
      ]
    : [];
  return [
    ...decided,
    sentence(
      phrase`${run.who(unheard.thread)} called ${run.call(unheard)}${run.on(unheard)} while nobody was waiting. A condition does not remember a signal.`,
      mark(unheard, "lost signal"),
    ),
    sentence(
      phrase`Only then did ${who} go to sleep in ${run.call(wait)}${run.on(wait)}.`,
      mark(wait),
    ),
  ];
}

/** A failed assertion about a thread that should have got through, and is asleep on a condition. */
export function leftAsleep(run: Run): Sentence[] | undefined {
  const stories = run.trace.ending.flatMap((state, thread) => {
    const wait = run.steps.findLast((step) => step.thread === thread);
    return state.status === "blocked" && wait && isConditionWait(wait)
      ? [missedWakeup(run, wait)]
      : [];
  });
  return stories.sort((a, b) => b.length - a.length).find((story) => story.length > 1);
}
