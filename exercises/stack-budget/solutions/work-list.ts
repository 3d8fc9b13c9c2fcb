// No recursion: the blocks still to visit are in a list on the heap, and one buffer serves them all.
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
    sum = buffer.slice(0, block.read(buffer)).reduce((total, byte) => total + byte, sum);
    blocks.push(block.left, block.right);
  }
  return sum;
}
