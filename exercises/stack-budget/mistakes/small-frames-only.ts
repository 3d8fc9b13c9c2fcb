// The frames are small, but there is still one for each level.
// @caught-by right-chain fatal
// @caught-by any-shape fatal
// @slip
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

export function treeChecksum(block: Block | null): number {
  return block ? sumOf(block) + treeChecksum(block.left) + treeChecksum(block.right) : 0;
}
