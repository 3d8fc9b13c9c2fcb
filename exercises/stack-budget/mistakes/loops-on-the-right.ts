// Turns the last call into a loop, which helps only trees that lean to the right.
// @caught-by any-shape fatal
import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

function sumOf(block: Block): number {
  const buffer = stackBuffer(64);
  const length = block.read(buffer);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += buffer[i];
  return sum;
}

export function treeChecksum(root: Block | null): number {
  let sum = 0;
  for (let block = root; block; block = block.right) sum += sumOf(block) + treeChecksum(block.left);
  return sum;
}
