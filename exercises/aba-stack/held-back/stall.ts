// A count of changes that wraps is ABA again. On one processor, an interrupt handler stalls a pop
// at any point for any number of changes, and the search need not interleave them.
import { configure } from "racelab";
import { fail, type Given, label, type Rules } from "racelab/checks";
import { type BlockStack, fill, popAll, setupCode } from "../rules";

const BLOCKS = 4;
/** Each change costs states at each point where the pop can stall. */
const LONGEST = 1024;

interface Watched {
  stack: BlockStack;
  rounds: number;
  popped: (number | undefined)[];
}

/** 256 is a multiple of each smaller power of two, and 60 of most small numbers. */
function roundsFor(given: Given): number[] {
  return [60, 256, ...periodsOf(given, 4, LONGEST)];
}

/** The answer's own numbers in a range. A mask is one short of its period. */
function periodsOf({ numbers }: Given, above: number, most: number): number[] {
  return (numbers as number[])
    .map((n) => (Number.isInteger(Math.log2(n + 1)) && n > 256 ? n + 1 : n))
    .filter((n) => Number.isInteger(n) && n > above && n <= most && 60 % n > 0 && 256 % n > 0)
    .slice(-2);
}

/** `rounds` pops and as many pushes leave the same block on top, with another under it. */
function churn({ stack, rounds }: Watched): void {
  const [top, second, third] = [stack.pop(), stack.pop(), stack.pop()] as number[];
  for (const block of [second, third, top]) stack.push(block);
  for (let round = 3; round < rounds; round++) stack.push(stack.pop() as number);
}

/** Empties the stack, and fills it again with the same block on top and the others upside down. */
function rebuild({ stack }: Watched): void {
  const [top, ...others] = popAll(stack, BLOCKS);
  for (const block of [...others, top]) stack.push(block);
}

export const rules: Rules<Watched> = {
  name: "stack",
  setup: {
    rounds: { plain: [3, 4], awkward: roundsFor },
    // In place of `rounds`: counts that are too long to search, and tried only if the answer names them.
    many: { plain: [0], awkward: (given) => periodsOf(given, LONGEST, 2 ** 16) },
  },
  make(Stack, { rounds, many }, name) {
    configure({ cpus: 1 });
    return {
      stack: fill(label(new Stack(BLOCKS), name), BLOCKS),
      rounds: many || rounds,
      popped: [],
    };
  },
  code: (name, { rounds, many }) =>
    [
      "configure({ cpus: 1 });",
      setupCode(name, { blocks: BLOCKS, filled: BLOCKS }),
      "const churn = () => {",
      `  const [top, second, third] = [${name}.pop(), ${name}.pop(), ${name}.pop()];`,
      `  for (const block of [second, third, top]) ${name}.push(block);`,
      `  for (let round = 3; round < ${many || rounds}; round++) ${name}.push(${name}.pop());`,
      "};",
    ].join("\n"),
  roles: { handler: { runsAs: "interrupt", count: 1 } },
  operations: {
    pop: {
      run(watched) {
        const block = watched.stack.pop();
        watched.popped.push(block);
        return block;
      },
    },
    churn: { by: "handler", run: churn, code: () => "churn()" },
    recycle: {
      run({ stack }) {
        const block = stack.pop();
        if (block === undefined)
          fail("not-linearizable", "pop() returns undefined, but the stack is never empty.");
        stack.push(block);
      },
      code: (name) => `${name}.push(${name}.pop())`,
    },
    rebuild: {
      by: "handler",
      run: rebuild,
      code: (name) =>
        `{ const all = [0, 1, 2, 3].flatMap(() => ${name}.pop() ?? []); for (const block of [...all.slice(1), all[0]]) ${name}.push(block); }`,
    },
  },
  atEnd({ stack, popped }) {
    const left = popAll(stack, BLOCKS);
    if ([...popped, ...left].sort().join() !== "0,1,2,3")
      fail(
        "not-linearizable",
        `Each of the blocks 0 to 3 should be in one place, but callers have [${popped.join(", ")}] and the stack has [${left.join(", ")}].`,
      );
  },
  endCode: (name) => `console.log(Array.from({ length: ${BLOCKS + 1} }, () => ${name}.pop()));`,
};
