// A constant.
// @caught-by descends wrong-result
// @earns nothing
// @junk
export function solveBackjumping(): number[] {
  return [];
}
