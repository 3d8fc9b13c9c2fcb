// Side trees of up to 12 blocks are summed by plain recursion, forgetting the frame of read.
// @caught-by other-shapes fatal
import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

function smallSum(block: Block, buffer: number[]): number {
  const length = block.read(buffer);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += buffer[i];
  if (block.left !== null) sum += smallSum(block.left, buffer);
  if (block.right !== null) sum += smallSum(block.right, buffer);
  return sum;
}

export function treeChecksum(root: Block | null): number {
  const buffer = stackBuffer(64);
  const todo = root === null ? [] : [root];
  let sum = 0;
  while (todo.length > 0) {
    const block = todo.pop()!;
    const length = block.read(buffer);
    for (let i = 0; i < length; i++) sum += buffer[i];
    const { left, right } = block;
    if (left !== null && right !== null) {
      const small = left.size <= right.size ? left : right;
      todo.push(small === left ? right : left);
      if (small.size <= 12)
        sum += smallSum(small, buffer); // (480 - 96) / 32 frames
      else todo.push(small);
    } else if (left !== null) todo.push(left);
    else if (right !== null) todo.push(right);
  }
  return sum;
}
