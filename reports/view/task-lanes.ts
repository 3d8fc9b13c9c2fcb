import type { Trace, TraceStep } from "../../checker/trace";

const MOST_TASKS = 5;

/** The same steps, with each async call as a thread of its own, so that it gets a lane. */
export function withTaskLanes(trace: Trace): Trace {
  const { threads, steps, ending } = trace;
  const firstOf = (task: string | undefined): number => steps.findIndex((it) => it.task === task);
  const taskAt = (index: number): string | undefined => {
    const next = steps[index + 1]?.task;
    const starts = steps[index].kind === "call" && next && firstOf(next) === index + 1;
    const task = starts ? next : steps[index].task;
    return task === "main()" ? undefined : task;
  };
  const owners = steps.map((_, index) => taskAt(index));
  const tasks = [...new Set(owners)].filter((task) => task !== undefined);
  if (tasks.length < 2 || tasks.length > MOST_TASKS) return trace;

  const laned = steps.map((step, index): TraceStep => {
    const task = owners[index];
    if (task === undefined) return step;
    const thread = threads.length + tasks.indexOf(task);
    const isLast = owners.lastIndexOf(task) === index;
    const status = step.kind === "await" ? "blocked" : isLast ? "finished" : "ready";
    const text = step.text.startsWith(`${task} `) ? step.text.slice(task.length + 1) : step.text;
    return { ...step, thread, text, states: { ...step.states, [thread]: { status } } };
  });
  return {
    ...trace,
    threads: [...threads, ...tasks.map((name) => ({ name, kind: "thread" as const }))],
    steps: laned,
    ending: [...ending, ...tasks.map(() => ({ status: "finished" as const }))],
  };
}
