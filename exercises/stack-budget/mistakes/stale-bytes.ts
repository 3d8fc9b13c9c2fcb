// Adds the whole shared buffer, with what earlier blocks left in it.
// @caught-by balanced wrong-result
// @slip
import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

export function treeChecksum(root: Block | null): number {
  const buffer = stackBuffer(64);
  const blocks = [root];
  let sum = 0;
  for (const block of blocks) {
    if (!block) continue;
    block.read(buffer);
    sum = buffer.reduce((total, byte) => total + byte, sum);
    blocks.push(block.left, block.right);
  }
  return sum;
}
