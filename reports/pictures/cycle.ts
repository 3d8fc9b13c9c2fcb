import { isWrite, type Run, type Step } from "../explain/story";
import { isTelling } from "../view/schedule";
import { nodeShapes, ring, type RingNode } from "./ring";
import { label, WIDTH, type Picture } from "./svg";

const MOST_NODES = 8;
const MOST_WAITING = 3;

/** One round of a run without end, and beside it those who are left out. */
export function cyclePicture(run: Run): Picture | undefined {
  const { cycleStart, threads, ending } = run.trace;
  if (cycleStart === undefined) return undefined;
  const round = run.steps.slice(cycleStart);
  const steps = mainSteps(round.filter(isTelling));
  if (steps.length < 2) return undefined;
  const nodes = steps.map((step): RingNode => ({
    title: `${threads[step.thread].name}${run.on(step).replace(" on", ",")}`,
    // The outcome of a call matters more than its arguments.
    detail: step.text.length > 32 ? briefly(step) : step.text,
    isThread: true,
  }));
  if (nodes.length > MOST_NODES) {
    const more = nodes.splice(MOST_NODES - 1).length;
    nodes.push({ title: `${more} more steps`, isThread: false });
  }
  nodes[nodes.length - 1].onward = nodes.length > 2 ? "and again" : undefined;

  const waiting = [...ending.entries()]
    .filter(([index, { status, row, waitsFor }]) => {
      const isStuck = status !== "finished" && row !== undefined && waitsFor?.type !== "Thread";
      return isStuck && !round.some(({ thread }) => thread === index);
    })
    .slice(0, MOST_WAITING);
  const { shapes, height } =
    waiting.length > 0 ? ring(nodes, [106, 352], 206) : ring(nodes, [142, 482], 280);
  waiting.forEach(([index, state], i) => {
    const title = `${threads[index].name}${run.on(state).replace(" on", ",")}`;
    const detail = state.waitsFor ? `waits for ${state.waitsFor.object}` : "never runs";
    shapes.push(...nodeShapes([560, 40 + i * 46], 156, { title, detail, isThread: false }));
  });
  if (waiting.length > 0) shapes.push(label([560, 8], "All the while:", "rl-middle"));
  return {
    title: `The round that repeats${run.trace.rounds === undefined ? " for ever" : ""}`,
    width: WIDTH,
    height: Math.max(height, 18 + waiting.length * 46),
    shapes,
  };
}

/** The finest choice of steps that fits, in which every thread still has a part. */
function mainSteps(steps: Step[]): Step[] {
  const choices = [
    steps,
    steps.filter(({ kind }) => kind === "call" || kind === "return"),
    steps.filter((step) => step.kind === "call"),
    steps.filter((step) => isWrite(step) || step.blocks),
    steps.filter((step, i) => step.thread !== steps[i + 1]?.thread),
  ];
  const isWhole = (some: Step[]): boolean =>
    some.length > 1 && steps.every(({ thread }) => some.some((step) => step.thread === thread));
  return choices.find((some) => some.length <= MOST_NODES && isWhole(some)) ?? steps;
}

/** A call that returns something is cut down to that. */
function briefly({ text, location, operation, returned, blocks, wakes }: Step): string {
  const call = text.replace(/\(.+?\)/, "(…)");
  if (returned === undefined || location === undefined || blocks || wakes) return call;
  return `${location}.${operation}(${call === text ? "" : "…"}) returns ${returned}`;
}
