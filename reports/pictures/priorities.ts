import type { ThreadState } from "../../checker/trace";
import type { Markup } from "../html/markup";
import { isTelling, type Told } from "../view/schedule";
import { box, fittedName, label, line, WIDTH, type Picture } from "./svg";

const [LEFT, RIGHT, TRACK] = [62, WIDTH - 104, 16];
const MOST_THREADS = 8;

/** Each thread's priority at each step, where threads differ in it. */
export function prioritiesPicture({ run, story, hueOf }: Told): Picture | undefined {
  const { threads } = run.trace;
  const now: (ThreadState | undefined)[] = [];
  const told = new Map(
    story.flatMap(({ marks }, i) => marks.slice(-1).map(({ step }) => [step, i + 1])),
  );
  const firstSwitch = run.steps.findIndex(({ thread }) => thread !== run.steps[0].thread);
  const columns = run.steps
    .map((step) => ({ step, states: [...Object.assign(now, step.states)] }))
    .filter(({ step }) => step.index >= firstSwitch && step.kind !== "failure")
    .filter(({ step }) => isTelling(step) || told.has(step.index));
  const shown = [...threads.keys()].filter(
    (index) =>
      threads[index].kind === "thread" &&
      columns.some(({ step }) => step.thread === index && step.row !== undefined),
  );
  const priorityAt = (column: number, index: number): number | undefined => {
    const state = columns[column]?.states[index];
    return state?.status === "finished" ? undefined : state?.priority;
  };
  const tracks = shown
    .flatMap((index) =>
      [...new Set(columns.map((_, column) => priorityAt(column, index)))].flatMap((priority) =>
        priority === undefined ? [] : { index, priority },
      ),
    )
    .sort((a, b) => a.priority - b.priority || a.index - b.index);
  const levels = [...new Set(tracks.map(({ priority }) => priority))];
  if (levels.length < 2 || shown.length < 2 || shown.length > MOST_THREADS) return undefined;

  // Threads of one priority each get a track, so that no line hides another.
  const yOf = (index: number, priority: number): number =>
    32 +
    levels.indexOf(priority) * 12 +
    TRACK * tracks.findIndex((track) => track.index === index && track.priority === priority);
  const xOf = (column: number): number => LEFT + (column * (RIGHT - LEFT)) / columns.length;
  const shapes: Markup[] = [label([0, 8], "Priority", "rl-strong")];
  for (const priority of levels) {
    const ys = tracks.filter((it) => it.priority === priority).map((it) => yOf(it.index, priority));
    const middle = (ys[0] + ys[ys.length - 1]) / 2;
    shapes.push(box([WIDTH / 2, middle], WIDTH, ys.length * TRACK + 8, 0, "rl-band"));
    shapes.push(label([8, middle], String(priority), "rl-strong"));
  }
  for (const { index, priority } of tracks) {
    const name = fittedName(threads[index].name, 98);
    shapes.push(
      label([RIGHT + 8, yOf(index, priority)], name, `rl-strong rl-ink rl-hue${hueOf(index) % 6}`),
    );
  }
  columns.forEach(({ step, states }, column) => {
    const [from, to] = [xOf(column), xOf(column + 1)];
    for (const index of shown) {
      const [priority, before] = [priorityAt(column, index), priorityAt(column - 1, index)];
      if (priority === undefined) continue;
      const [y, ink] = [yOf(index, priority), `rl-ink rl-hue${hueOf(index) % 6}`];
      const idle = states[index]?.status === "blocked" ? "rl-dashed" : "";
      shapes.push(
        line(
          [
            [from, y],
            [to, y],
          ],
          `${ink} ${step.thread === index ? "rl-thick" : idle}`,
        ),
      );
      if (before !== undefined && before !== priority)
        shapes.push(
          line(
            [
              [from, yOf(index, before)],
              [from, y],
            ],
            ink,
          ),
        );
    }
    if (!told.has(step.index)) return;
    const middle = (from + to) / 2;
    shapes.push(
      box([middle, 9], 16, 16, 8),
      label([middle, 9], String(told.get(step.index)), "rl-middle"),
    );
  });
  const last = tracks[tracks.length - 1];
  return {
    title: "Priorities over time",
    width: WIDTH,
    height: yOf(last.index, last.priority) + 14,
    shapes,
    caption:
      "Time runs to the right, and higher up is more urgent. Thick: it runs. Thin: it is ready. Dashed: it is blocked.",
  };
}
