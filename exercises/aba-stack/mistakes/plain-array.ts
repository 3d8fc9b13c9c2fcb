// The methods of an array are not safe for two threads to call at once.
// @caught-by pushes data-race
// @junk
export class BlockStack {
  private readonly blocks: number[] = [];

  push(block: number): void {
    this.blocks.push(block);
  }

  pop(): number | undefined {
    return this.blocks.pop();
  }
}
