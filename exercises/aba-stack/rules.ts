import { type Given, label, type Rules } from "racelab/checks";
import { within } from "../common/thresholds";

export interface BlockStack {
  push(block: number): void;
  pop(): number | undefined;
}

/** A user starts with one of the highest blocks, unless that is on the stack, and keeps what it pops. */
function handOf({ mine, me, blocks, filled }: Given): number[] {
  const own = blocks - 1 - me;
  return mine || (own >= filled ? [own] : []);
}

/** A stack with the blocks below `filled` on it, the highest on top. */
export function fill(stack: BlockStack, filled: number): BlockStack {
  for (let block = 0; block < filled; block++) stack.push(block);
  return stack;
}

/** It stops at more blocks than there are, since a broken stack can have a loop. */
export function popAll(stack: BlockStack, blocks: number): number[] {
  const found: number[] = [];
  for (let block; found.length <= blocks && (block = stack.pop()) !== undefined;) found.push(block);
  return found;
}

export function setupCode(name: string, { blocks, filled }: Given): string {
  const pushes = `\nfor (let block = 0; block < ${filled}; block++) ${name}.push(block);`;
  return `const ${name} = new BlockStack(${blocks});${filled > 0 ? pushes : ""}`;
}

/** Sizes just past the answer's own numbers, where a field for the block overflows. */
function sizesFor({ numbers }: Given): number[] {
  const limits = within(numbers, 4, 2 ** 16);
  return [1, 2, 300, 1100, ...limits.slice(-2).map((n) => n + 2)];
}

/** The model lists the stack from the bottom up. */
export const rules: Rules<{ stack: BlockStack; blocks: number }, number[]> = {
  name: "stack",
  setup: {
    blocks: { plain: [4], awkward: sizesFor },
    filled: { plain: [0, 1, 2] },
    users: { plain: [2] },
  },
  legal: ({ blocks, filled }) => filled <= blocks,
  make: (Stack, { blocks, filled }, name) => ({
    stack: fill(label(new Stack(blocks), name), filled),
    blocks,
  }),
  code: setupCode,
  initial: ({ filled }) => Array.from({ length: filled }, (_, block) => block),
  roles: { user: { count: ({ users }) => users }, inspector: { runsAs: "main" } },
  operations: {
    push: {
      by: "user",
      values: { block: { plain: handOf } },
      legal: (given) => handOf(given).includes(given.block),
      after: (given) => handOf(given).filter((block) => block !== given.block),
      run: ({ stack }, { block }) => void stack.push(block),
      model: (stack, { block }) => ({ state: [...stack, block] }),
    },
    pop: {
      by: "user",
      after: (given) =>
        given.result === undefined
          ? given.mine
          : [...handOf(given), given.result].sort((a, b) => a - b),
      run: ({ stack }) => stack.pop(),
      model: (stack) => ({ state: stack.slice(0, -1), returns: stack.at(-1) }),
    },
    popAll: {
      by: "inspector",
      run: ({ stack, blocks }) => popAll(stack, blocks),
      code: (name, { blocks }) =>
        `Array.from({ length: ${blocks + 1} }, () => ${name}.pop()).filter((b) => b !== undefined)`,
      model: (stack) => ({ state: [], returns: [...stack].reverse() }),
    },
  },
};
