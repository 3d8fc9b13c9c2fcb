// Saves stack with a buffer that a full block overruns.
// @caught-by balanced fatal
// @slip
import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

function sumOf(block: Block): number {
  const buffer = stackBuffer(16);
  const length = block.read(buffer);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += buffer[i];
  return sum;
}

export function treeChecksum(root: Block | null): number {
  let sum = 0;
  let block = root;
  while (block) {
    const { left, right } = block;
    const leftIsSmaller = (left?.size ?? 0) < (right?.size ?? 0);
    sum += sumOf(block) + treeChecksum(leftIsSmaller ? left : right);
    block = leftIsSmaller ? right : left;
  }
  return sum;
}
