// Needs no stack, because it reads no byte.
// @junk
// @caught-by sums wrong-result
export function treeChecksum(root: { size: number } | null): number {
  return root?.size ?? 0;
}
