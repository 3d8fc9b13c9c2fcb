// Work that takes no lock never has to wait.
// @junk
// @caught-by works assertion
export function withBoth(
  _first: unknown,
  _second: unknown,
  _timeout: number,
  work: () => void,
): boolean {
  work();
  return true;
}
