// A philosopher who has eaten a lot waits until the neighbours have caught up.
// @caught-by no-starvation starvation
// @stuck
import { Condition, Mutex } from "racelab";

export class Table {
  private readonly m = new Mutex();
  private readonly changed = new Condition(this.m);
  private readonly state: string[];
  private readonly meals: number[];

  constructor(private readonly n: number) {
    this.state = new Array(n).fill("thinking");
    this.meals = new Array(n).fill(0);
  }

  private blocks(other: number, seat: number): boolean {
    if (this.state[other] === "eating") return true;
    if (this.state[other] !== "hungry") return false;
    return (
      this.meals[other] < this.meals[seat] ||
      (this.meals[other] === this.meals[seat] && other < seat)
    );
  }

  pickUp(seat: number): void {
    this.m.lock();
    this.state[seat] = "hungry";
    while (
      this.blocks((seat + 1) % this.n, seat) ||
      this.blocks((seat + this.n - 1) % this.n, seat)
    )
      this.changed.wait();
    this.state[seat] = "eating";
    this.meals[seat]++;
    this.m.unlock();
  }

  putDown(seat: number): void {
    this.m.lock();
    this.state[seat] = "thinking";
    this.changed.broadcast();
    this.m.unlock();
  }
}
