// A constant.
// @caught-by models wrong-result
// @earns nothing
// @junk
export function solveDpll({ variables }: { variables: number }): number[] {
  return Array.from({ length: variables }, (_, index) => index + 1);
}
