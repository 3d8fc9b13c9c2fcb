import type { Run } from "../explain/story";
import { waitCycle } from "../explain/stuck";
import { nodeShapes, ring, type RingNode } from "./ring";
import { arrow, fitted, label, WIDTH, type Picture } from "./svg";

const TITLE = "Who waits for whom";
const MOST_THREADS = 8;

/** A deadlock's circle of waits, or else each chain from a stuck thread to what holds it up. */
export function waitForGraph(run: Run): Picture | undefined {
  const { threads, ending } = run.trace;
  const thread = (index: number, detail?: string): RingNode => ({
    title: threads[index].name,
    detail,
    isThread: true,
    onward: "waits for",
  });
  const waiter = (index: number): RingNode => thread(index, run.on(ending[index]).trim());
  const wanted = (index: number): RingNode => {
    const { object = "", type } = ending[index].waitsFor ?? {};
    return { title: object, detail: type, isThread: false, onward: "is held by" };
  };

  const cycle = waitCycle(run.trace);
  if (cycle.length > MOST_THREADS) return undefined;
  if (cycle.length > 0 && cycle.every((index) => ending[index].waitsFor?.type !== "Thread")) {
    const nodes = cycle.flatMap((index) => [waiter(index), wanted(index)]);
    return { title: TITLE, width: 480, ...ring(nodes, [85, 385], 160) };
  }

  const stuck = [...ending.keys()]
    .filter((index) => ending[index].status === "blocked" && ending[index].row !== undefined)
    .filter((index) => !/^(Thread|settle|)$/.test(ending[index].waitsFor?.type ?? ""))
    .slice(0, MOST_THREADS);
  const holderOf = (index: number): number | undefined => ending[index].waitsFor?.heldBy[0];
  // With nobody holding anything, the sentences say all that a graph would.
  if (stuck.every((index) => holderOf(index) === undefined)) return undefined;
  const shapes = stuck.flatMap((index, i) => {
    const y = 22 + i * 48;
    const holder = holderOf(index);
    const fate =
      holder !== undefined && ending[holder].status === "finished"
        ? "has finished"
        : "is stuck too";
    return [
      ...nodeShapes([77, y], 150, waiter(index)),
      arrow([152, y], [240, y]),
      label([194, y - 10], "waits for", "rl-middle"),
      ...nodeShapes([315, y], 150, wanted(index)),
      ...(holder === undefined
        ? [label([400, y], fitted("and no wake-up comes", 230))]
        : [
            arrow([390, y], [482, y]),
            label([434, y - 10], "is held by", "rl-middle"),
            ...nodeShapes([557, y], 150, thread(holder, fate)),
          ]),
    ];
  });
  return { title: TITLE, width: WIDTH, height: stuck.length * 48 - 4, shapes };
}
