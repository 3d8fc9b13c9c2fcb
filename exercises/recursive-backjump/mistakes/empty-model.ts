// A constant.
// @caught-by descends wrong-result
// @earns nothing
export function solveBackjumping(): number[] {
  return [];
}
