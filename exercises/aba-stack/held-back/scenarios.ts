import { fail, label } from "racelab/checks";
import { alone, type StackClass } from "../scenarios";

/** Two stacks hold a block each, and then a third is worn. */
export function severalStacks(Stack: StackClass, calls: (number | "pop")[], rounds: number): void {
  const stacks = [0, 1].map((block) => {
    const stack = label(new Stack(2), `stack${block}`);
    stack.push(block);
    return stack;
  });
  stacks.forEach((stack, block) => {
    const found = stack.pop();
    if (found !== block)
      fail(
        "wrong-result",
        `Of two stacks, one was given only block ${block}, but its pop() returns ${found}.`,
      );
  });
  alone(Stack, calls, rounds);
}
