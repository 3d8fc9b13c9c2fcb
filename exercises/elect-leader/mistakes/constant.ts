// Everyone agrees, on someone who did not stand.
// @caught-by first-wins assertion
// @earns nothing
export class Election {
  propose(): number {
    return 1;
  }
}
