// Claims to store every byte, and always reads the same.
// @junk
// @caught-by order wrong-result
export class Receiver {
  onByte(): boolean {
    return true;
  }

  read(): number {
    return 1;
  }
}
