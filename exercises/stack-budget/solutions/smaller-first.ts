// Recurses into the smaller child and loops on the larger. A helper holds the buffer only while it reads.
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
  let block = root;
  while (block) {
    const { left, right } = block;
    const leftIsSmaller = (left?.size ?? 0) < (right?.size ?? 0);
    sum += sumOf(block) + treeChecksum(leftIsSmaller ? left : right);
    block = leftIsSmaller ? right : left;
  }
  return sum;
}
