// The lesson's function.
// @caught-by balanced fatal
// @slip
import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

export function treeChecksum(block: Block | null): number {
  if (block === null) return 0;
  const buffer = stackBuffer(64);
  const length = block.read(buffer);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += buffer[i];
  return sum + treeChecksum(block.left) + treeChecksum(block.right);
}
