import { choose, spawn } from "racelab";
import { fail, note } from "racelab/checks";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

type Checksum = (root: Block | null) => number;

/** How many of the blocks below one go to its left, by their number and its depth. */
const SHAPES = {
  balanced: (below: number) => below >> 1,
  thirds: (below: number) => Math.ceil((2 * below) / 3),
  left: (below: number) => below,
  right: () => 0,
  zigzag: (below: number, depth: number) =>
    depth % 2 ? Math.min(1, below) : Math.max(0, below - 1),
  comb: (below: number) => Math.min(2, below),
};

type Shape = keyof typeof SHAPES;

/** One block is full. The others are short, which keeps the check quick. */
function lengthOf(id: number): number {
  return id === 4 ? 64 : (id + 2) % 4;
}

/** The blocks are numbered from `id`, and each byte of a block is its number plus 1. */
function grow(shape: Shape, size: number, id = 0, depth = 0): Block | null {
  if (size === 0) return null;
  const toLeft = SHAPES[shape](size - 1, depth);
  const length = lengthOf(id);
  return Object.freeze({
    left: grow(shape, toLeft, id + 1, depth + 1),
    right: grow(shape, size - 1 - toLeft, id + 1 + toLeft, depth + 1),
    size,
    // It calls no function of its own, so that it takes the 32 bytes that the lesson says.
    read(buffer: number[]): number {
      for (let i = 0; i < length; i++) buffer[i] = id + 1;
      return length;
    },
  });
}

function start(
  checksum: Checksum,
  root: Block | null,
  what: string,
  stackSize: number,
  name: string,
): void {
  let expected = 0;
  for (let id = 0; id < (root?.size ?? 0); id++) expected += lengthOf(id) * (id + 1);
  spawn(
    () => {
      const sum: unknown = checksum(root);
      const found = typeof sum === "number" || sum === undefined ? sum : `a ${typeof sum}`;
      if (sum !== expected)
        fail("wrong-result", `For ${what}, the checksum should be ${expected}, but is ${found}.`);
    },
    { name, stackSize },
  );
}

/** Checks one of the trees. */
export function sums(checksum: Checksum, stackSize: number, trees: [Shape, number][]): void {
  const [shape, size] = trees[choose(trees.length)];
  const what = `a tree of the shape "${shape}" and the size ${size}`;
  note(`makes ${what}`);
  start(checksum, grow(shape, size), what, stackSize, "checker");
}

export function together(checksum: Checksum, threads: number, size: number): void {
  const root = grow("balanced", size);
  for (let i = 0; i < threads; i++) {
    start(checksum, root, `a tree that ${threads} threads check`, 8192, `checker ${i + 1}`);
  }
}
