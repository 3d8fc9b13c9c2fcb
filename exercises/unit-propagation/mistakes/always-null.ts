// A constant.
// @caught-by forced wrong-result
// @earns nothing
// @junk
export function unitConsequences(): null {
  return null;
}
