import { choose, interrupt, irqLock, irqUnlock, settle, spawn } from "racelab";
import { fail, label, mustBePossible, note, pause } from "racelab/checks";

interface SharedCounter {
  addOne(): void;
  addTwo(): void;
  onInterrupt(): void;
  read(): number;
}

type CounterClass = new () => SharedCounter;
type Method = "addOne" | "addTwo" | "read";

/** The calls that each thread makes, and how often the interrupt arrives. */
interface Workload {
  threads: Method[][];
  interrupts?: number;
}

/** Runs one of the workloads, and judges the value that is left when all is quiet. */
export function finalValue(Counter: CounterClass, ...workloads: Workload[]): void {
  const workload = workloads[workloads.length > 1 ? choose(workloads.length) : 0];
  const { threads, interrupts = 0 } = workload;
  const counter = label(new Counter(), "counter");
  for (let index = 0; index < threads.length; index++) {
    const methods = threads[index];
    spawn(
      () => {
        for (const method of methods) counter[method]();
      },
      { name: `thread ${"ABCDEF"[index]}` },
    );
  }
  if (interrupts > 0)
    interrupt(() => counter.onInterrupt(), { name: "handler", times: interrupts });
  settle();
  judge(counter.read(), workload);
}

/** A second counter starts at 0 too, and leaves the first alone. */
export function twoCounters(Counter: CounterClass, first: Method[], second: Method[]): void {
  const one = label(new Counter(), "first");
  for (const method of first) one[method]();
  const other = label(new Counter(), "second");
  for (const method of second) other[method]();
  judge(one.read(), { threads: [first] });
  judge(other.read(), { threads: [second] });
}

/** On one CPU, an interrupt can arrive as soon as a method has returned, unless its caller masks. */
export function unmasks(Counter: CounterClass): void {
  const method = (["addOne", "addTwo", "read"] as const)[choose(3)];
  const counter = label(new Counter(), "counter");
  if (choose(2) === 1) return staysMasked(counter, method);
  let arrived = false;
  counter[method]();
  interrupt(
    () => {
      arrived = true;
    },
    { name: "handler" },
  );
  pause();
  mustBePossible(arrived, `Interrupts stay masked after ${method}() has returned.`);
}

function staysMasked(counter: SharedCounter, method: Method): void {
  const key = irqLock();
  note("masks interrupts");
  counter[method]();
  let masked = true;
  const handler = (): void => {
    if (masked) fail("assertion", `${method}() turned on interrupts that its caller had masked.`);
  };
  interrupt(handler, { name: "handler" });
  pause();
  masked = false;
  irqUnlock(key);
}

function judge(value: unknown, { threads, interrupts = 0 }: Workload): void {
  const ones = threads.flat().filter((method) => method === "addOne").length;
  const twos = threads.flat().filter((method) => method === "addTwo").length;
  const expected = ones + 2 * twos - interrupts;
  if (value === expected) return;
  const calls = [times(ones, "addOne"), times(twos, "addTwo"), times(interrupts, "onInterrupt")];
  const after = calls.filter(Boolean).join(", ") || "no updates";
  const found = typeof value === "number" || value === undefined ? value : `a ${typeof value}`;
  fail("assertion", `After ${after}, read() should return ${expected}, but returns ${found}.`);
}

function times(count: number, method: string): string {
  return count === 0 ? "" : `${count} × ${method}()`;
}
