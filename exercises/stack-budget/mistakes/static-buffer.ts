// Moves the buffer off the stack, to where every thread shares it.
// @caught-by two-threads wrong-result
interface Block {
  readonly left: Block | null;
  readonly right: Block | null;
  readonly size: number;
  read(buffer: number[]): number;
}

const buffer = new Array<number>(64).fill(0);

function sumOf(block: Block): number {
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
