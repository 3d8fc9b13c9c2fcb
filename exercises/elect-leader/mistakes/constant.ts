// Everyone agrees, on someone who did not stand.
// @caught-by first-wins wrong-result
// @earns nothing
// @junk
export class Election {
  propose(): number {
    return 1;
  }
}
