import { spawn } from "racelab";
import { fail, type Given, type Operation, type Rules, type Values } from "racelab/checks";
import {
  balanced,
  everyShape,
  forks,
  leaning,
  lopsided,
  MOST_BLOCKS,
  periodic,
  randomShape,
  rightChain,
  smallerShapes,
} from "./shapes";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

interface World {
  checksum(root: Block | null): unknown;
  stackSize: number;
  /** The latest tree, so that the same one can be checked again. */
  tree?: { key: string; root: Block | null; sum: number };
}

/** What the blocks hold. A number fills every block with that byte. */
type Fill = "short" | "uneven" | "varied" | "runs" | number;

function bytesOf(fill: Fill, id: number): number[] {
  if (fill === "short") return [id + 1, 1];
  // Runs of 0 and of 255, of every length up to 8, which could pass for padding or erased flash.
  if (fill === "runs")
    return Array.from({ length: 64 }, (_, at) => (at % (2 + ((id >> 1) % 8)) ? 255 * (id % 2) : 7));
  if (typeof fill === "number") return new Array<number>([64, 2, 64, 63][id % 4]).fill(fill);
  const length = fill === "uneven" ? [3, 0, 64, 1][id % 4] : (id * 37 + 63) % 65;
  const bytes = new Array<number>(length).fill((id * 29 + 200) % 256);
  return length > 2 ? bytes.fill(0, 1, 2).fill(255, -1) : bytes;
}

function grow(shape: string, fill: Fill): { root: Block | null; sum: number } {
  let [next, sum] = [0, 0];
  const block = (): Block => {
    const id = next++;
    const bytes = bytesOf(fill, id);
    for (let i = 0; i < bytes.length; i++) sum += bytes[i];
    const left = "LB".includes(shape[id]) ? block() : null;
    const right = "RB".includes(shape[id]) ? block() : null;
    return Object.freeze({
      left,
      right,
      size: next - id,
      // It calls no function of its own, so that it takes the 32 bytes that the lesson says.
      read(buffer: number[]): number {
        for (let i = 0; i < bytes.length; i++) buffer[i] = bytes[i];
        return bytes.length;
      },
    });
  };
  const root = shape ? block() : null;
  return { root, sum };
}

function treeCode(shape: string, fill: Fill): string {
  let next = 0;
  const block = (): string => {
    const id = next++;
    const bytes = bytesOf(fill, id);
    const data =
      typeof fill === "number" ? `Array(${bytes.length}).fill(${fill})` : `[${bytes.join(",")}]`;
    const left = "LB".includes(shape[id]) ? block() : "null";
    const right = "RB".includes(shape[id]) ? block() : "null";
    return `block(${data}${shape[id] === "." ? "" : `, ${left}, ${right}`})`;
  };
  return shape ? block() : "null";
}

/** It starts threads of its own, since the stack must hold nothing but the answer and its caller. */
function run(world: World, { shape, fill, threads }: Given): void {
  const key = `${shape} ${fill}`;
  if (world.tree?.key !== key) world.tree = { key, ...grow(shape, fill) };
  const { checksum, stackSize, tree } = world;
  const check = (): void => {
    const sum = checksum(tree.root);
    if (sum === tree.sum) return;
    const found = typeof sum === "number" || sum === undefined ? sum : `a ${typeof sum}`;
    fail("wrong-result", `The checksum should be ${tree.sum}, but is ${found}.`);
  };
  for (let i = 1; i <= threads; i++)
    spawn(check, { name: threads > 1 ? `checker ${i}` : "checker", stackSize });
}

function code(_name: string, { shape, fill, threads, stackSize }: Given): string {
  const sum = [...shape].flatMap((_, id) => bytesOf(fill, id)).reduce((a, b) => a + b, 0);
  const check = `spawn(() => assert(treeChecksum(root) === ${sum}), { stackSize: ${stackSize} });`;
  const checks = new Array<string>(threads).fill(check);
  return (
    ["{", `const root = ${treeCode(shape, fill)};`, ...checks, "settle();"].join("\n  ") + "\n}"
  );
}

function checking(shape: Values<string>): Operation<World, unknown> {
  const values = {
    shape: { ...shape, simpler: smallerShapes },
    fill: { plain: ["short"], awkward: ["uneven", "varied", 128], whole: { from: 0, to: 255 } },
    threads: { plain: [1] },
  };
  return { values, run, code };
}

const upTo = (count: number): number[] => Array.from({ length: count + 1 }, (_, n) => n);

export const rules: Rules<World, unknown> = {
  name: "tree",
  setup: { stackSize: { plain: [512] } },
  make: (checksum, { stackSize }) => ({ checksum, stackSize }),
  code: () =>
    [
      "const block = (bytes: number[], left: Block | null = null, right: Block | null = null): Block => ({",
      "  left, right, size: 1 + (left?.size ?? 0) + (right?.size ?? 0),",
      "  read(buffer) { for (let i = 0; i < bytes.length; i++) buffer[i] = bytes[i]; return bytes.length; },",
      "});",
    ].join("\n"),
  roles: { thread: { runsAs: "main" } },
  operations: {
    small: checking({ plain: () => upTo(4).flatMap(everyShape) }),
    balanced: checking({ plain: () => [balanced(MOST_BLOCKS)] }),
    rightChain: checking({ plain: () => [rightChain(MOST_BLOCKS)] }),
    leaning: checking({ plain: () => [0, 1].flatMap((side) => leaning(41, side)) }),
    largest: checking({
      plain: () => [
        ...[0, 1, 2, 3, 7].flatMap((side) => leaning(MOST_BLOCKS, side)),
        ...[9, 10, 11, 12, 13, 14, 15, 31].flatMap(forks),
        ...periodic(),
        ...lopsided(),
      ],
    }),
    any: checking({ plain: ["."], random: (random, { numbers }) => randomShape(random, numbers) }),
  },
};
