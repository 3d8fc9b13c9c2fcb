import { choose, settle, spawn } from "racelab";
import { fail, History, label, note } from "racelab/checks";

export type StackClass = new (blocks: number) => {
  push(block: number): void;
  pop(): number | undefined;
};

/** A number pushes that block. "back" pushes the first block that this thread popped and still has. */
type Call = number | "pop" | "back";

const BLOCKS = 4;

/** One thread makes the calls, `rounds` times over. */
export function alone(Stack: StackClass, calls: (number | "pop")[], rounds = 1): void {
  const stack = label(new Stack(BLOCKS), "stack");
  const blocks: number[] = [];
  for (let made = 0; made < rounds * calls.length; made++) {
    const call = calls[made % calls.length];
    if (call === "pop") {
      const before = `[${blocks.join(", ")}]`;
      const [found, expected] = [stack.pop(), blocks.pop()];
      if (found !== expected)
        fail(
          "wrong-result",
          `With ${before} on the stack, top last, pop() should return ${expected}, but returns ${found}.`,
        );
    } else {
      stack.push(call);
      blocks.push(call);
    }
  }
}

/** In one of the cases, threads make their calls on a stack that is listed from the bottom up. */
export function overlap(Stack: StackClass, cases: { stack: number[]; threads: Call[][] }[]): void {
  const { stack: initial, threads } = cases[choose(cases.length)];
  const stack = label(new Stack(BLOCKS), "stack");
  for (const block of initial) stack.push(block);
  note(`from the bottom up, the stack holds [${initial.join(", ")}]`);

  const history = new History(initial);
  const push = (thread: string, block: number): void =>
    history.call(
      thread,
      `push(${block})`,
      () => void stack.push(block),
      (blocks) => [[...blocks, block], undefined],
    );
  // "empty" keeps the result visible in the picture of the calls.
  const pop = (thread: string): number | string =>
    history.call<number | string>(
      thread,
      "pop()",
      () => shown(stack.pop()),
      (blocks) => [blocks.slice(0, -1), shown(blocks.at(-1))],
    );

  threads.forEach((calls, index) => {
    const name = `user ${index + 1}`;
    const work = (): void => {
      const popped: number[] = [];
      for (const call of calls) {
        if (call === "pop") {
          const block = pop(name);
          if (typeof block === "number") popped.push(block);
        } else {
          const block = call === "back" ? popped.shift() : call;
          if (block !== undefined) push(name, block);
        }
      }
    };
    spawn(work, { name });
  });
  settle();
  const drain = (): number[] => {
    const left: number[] = [];
    for (let block = stack.pop(); block !== undefined && left.length <= BLOCKS; block = stack.pop())
      left.push(block);
    return left;
  };
  history.call("main", "pop() until empty", drain, (blocks) => [[], [...blocks].reverse()]);
  history.assertLinearizable();
}

function shown(block: number | undefined): number | string {
  return block === undefined ? "empty" : block;
}
