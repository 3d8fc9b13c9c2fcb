// Neither recursion nor a list: the sizes lead from the root to the block of each rank.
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

function blockAt(root: Block, rank: number): Block {
  let block = root;
  for (;;) {
    const before = block.left?.size ?? 0;
    if (rank === before) return block;
    block = rank < before ? block.left! : block.right!;
    if (rank > before) rank -= before + 1;
  }
}

export function treeChecksum(root: Block | null): number {
  let sum = 0;
  for (let rank = 0; root && rank < root.size; rank++) sum += sumOf(blockAt(root, rank));
  return sum;
}
