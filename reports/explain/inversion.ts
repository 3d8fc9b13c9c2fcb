import type { ThreadState } from "../../checker/trace";
import { code, phrase } from "../view/phrase";
import { mark, sentence } from "./story";
import type { Run, Sentence, Step } from "./story";

function stateAt(run: Run, thread: number, step: Step): ThreadState | undefined {
  return run.steps.slice(0, step.index + 1).findLast(({ states }) => states?.[thread])?.states?.[
    thread
  ];
}

/** An urgent thread waits for a lesser one, which a thread in between keeps from running. */
export function priorityInversion(run: Run): Sentence[] | undefined {
  for (const wait of run.steps.filter(({ blocks, location }) => blocks && location)) {
    const urgent = stateAt(run, wait.thread, wait)?.priority;
    const taken = run.lastBefore(
      wait.index,
      ({ location, blocks }) => location === wait.location && !blocks,
    );
    if (urgent === undefined || !taken || !/^(lock|take)$/.test(taken.operation ?? "")) continue;
    const end = run
      .between(wait)
      .find((s) => s.thread === wait.thread || s.wakes?.includes(wait.thread));
    for (const step of run.between(wait, end)) {
      const holder = stateAt(run, taken.thread, step);
      const middle = stateAt(run, step.thread, step)?.priority;
      if (holder?.status !== "ready" || holder.priority === undefined || middle === undefined)
        continue;
      const isThread = run.trace.threads[step.thread].kind === "thread";
      if (!isThread || middle <= urgent || middle >= holder.priority) continue;
      const [high, low] = [run.who(wait.thread), run.who(taken.thread)];
      const object = code(wait.location ?? "");
      return [
        sentence(
          phrase`${low} (priority ${holder.priority}) took ${object}${run.on(taken)}.`,
          mark(taken),
        ),
        sentence(
          phrase`${high} is more urgent (priority ${urgent}), but had to wait for it${run.on(wait)}.`,
          mark(wait, "kept waiting"),
        ),
        sentence(
          phrase`Then ${run.who(step.thread)} (priority ${middle}) ran in place of ${low}, and so held up ${high} too. This is a priority inversion.`,
          mark(step),
        ),
      ];
    }
  }
  return undefined;
}
