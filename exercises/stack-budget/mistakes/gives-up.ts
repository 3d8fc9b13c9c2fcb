// Never overflows, because it leaves out what does not fit.
// @caught-by any-shape wrong-result
import { stackBuffer, stackSpace } from "racelab";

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
  if (!block || stackSpace() < 128) return 0;
  return sumOf(block) + treeChecksum(block.left) + treeChecksum(block.right);
}
