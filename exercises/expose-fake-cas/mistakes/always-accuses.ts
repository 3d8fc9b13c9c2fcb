// A constant is no experiment.
// @caught-by tells-apart wrong-result
// @earns nothing
// @junk
export function looksFake(): boolean {
  return true;
}
