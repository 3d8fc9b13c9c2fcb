import { stackBuffer } from "racelab";

interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

function treeChecksum(root: Block | null): number {
  // Bound both the size of a frame and the depth of the calls.
  return 0;
}
