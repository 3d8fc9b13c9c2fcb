const WIDTH = 3;

/** A map from 64-bit hashes to whole numbers other than 0, in one flat array. */
export class StateTable {
  size = 0;
  private cells = new Int32Array(WIDTH << 10);

  /** Returns 0 for a hash that is not there. */
  get(a: number, b: number): number {
    return this.cells[this.find(a, b) + 2];
  }

  set(a: number, b: number, value: number): void {
    const at = this.find(a, b);
    if (this.cells[at + 2] === 0) this.size++;
    this.cells[at] = a;
    this.cells[at + 1] = b;
    this.cells[at + 2] = value;
    if (this.size * WIDTH * 2 > this.cells.length) this.grow();
  }

  private find(a: number, b: number): number {
    const { cells } = this;
    const mask = cells.length / WIDTH - 1;
    for (let index = (Math.imul(a ^ b, 0x9e3779b1) >>> 4) & mask; ; index = (index + 1) & mask) {
      const at = index * WIDTH;
      if (cells[at + 2] === 0 || (cells[at] === a && cells[at + 1] === b)) return at;
    }
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(old.length * 2);
    this.size = 0;
    for (let at = 0; at < old.length; at += WIDTH) {
      if (old[at + 2] !== 0) this.set(old[at], old[at + 1], old[at + 2]);
    }
  }
}
