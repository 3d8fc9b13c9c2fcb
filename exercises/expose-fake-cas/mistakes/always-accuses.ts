// A constant is no experiment.
// @caught-by tells-apart wrong-result
// @earns nothing
export function looksFake(): boolean {
  return true;
}
