// A constant.
// @caught-by forced wrong-result
// @earns nothing
export function unitConsequences(): null {
  return null;
}
