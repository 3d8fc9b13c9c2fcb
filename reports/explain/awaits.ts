import { code, phrase } from "../view/phrase";
import { isRead, isWrite, mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

/** An async call reads, awaits, and acts on what it read, though another has changed it since. */
export function acrossAwait(run: Run): Sentence[] | undefined {
  for (const act of run.steps) {
    const { task, location } = act;
    if (task === undefined || location === undefined || !isWrite(act)) continue;
    const own = (step: Step): boolean => step.task === task && step.thread === act.thread;
    const pause = run.lastBefore(act.index, (step) => own(step) && step.kind === "await");
    const read = pause && run.lastBefore(pause.index, (s) => own(s) && s.location === location);
    if (!pause || !read || !isRead(read)) continue;
    const meanwhile = run.between(read, act).filter((step) => step.location === location);
    const change = meanwhile.findLast((step) => !own(step) && isWrite(step));
    // A read on a line of its own, after the change, is a fresh look.
    const looksAgain = meanwhile.some(
      (step) => own(step) && step.row !== act.row && step.index > (change?.index ?? 0),
    );
    if (!change || looksAgain) continue;
    const other = change.task === undefined ? "other code" : code(change.task);
    return [
      sentence(
        phrase`The call ${code(task)} read ${run.reading(read)}${run.on(read)}, and stopped at the ${code("await")}${run.on(pause)}.`,
        mark(read, "stale read"),
        mark(pause),
      ),
      sentence(
        phrase`While it waited, ${other} ${run.change(change)}${run.on(change)}.`,
        mark(change),
      ),
      sentence(
        phrase`Then ${code(task)} went on with what it had seen before, and ${run.change(act)}${run.on(act)}.`,
        mark(act, "too late"),
      ),
    ];
  }
  return undefined;
}

/** The event loop has run dry while a call still awaits. */
export function endlessAwait(run: Run): Sentence[] | undefined {
  const failure = run.steps.at(-1);
  if (failure?.kind !== "failure") return undefined;
  const pause = run.steps.findLast(
    (step) =>
      step.kind === "await" &&
      step.row === failure.row &&
      !run.between(step).some(({ task }) => task === step.task),
  );
  if (pause?.task === undefined) return undefined;
  return [
    sentence(
      phrase`The call ${code(pause.task)} stopped at the ${code("await")}${run.on(pause)}, and nothing ever resolved or rejected that promise.`,
      mark(pause, "stuck"),
    ),
  ];
}
