// It leaves the order to the condition, which newcomers and spurious wake-ups get round.
// @caught-by barging assertion
// @caught-by spurious assertion
// @slip
import { Condition, FOREVER, Mutex } from "racelab";

export class FairSemaphore {
  private readonly mutex = new Mutex();
  private readonly changed = new Condition(this.mutex);

  constructor(
    private count: number,
    private readonly limit: number,
  ) {}

  take(timeout: number = FOREVER): boolean {
    this.mutex.lock();
    while (this.count === 0) {
      if (!this.changed.wait(timeout)) break;
    }
    const got = this.count > 0;
    if (got) this.count--;
    this.mutex.unlock();
    return got;
  }

  give(): void {
    this.mutex.lock();
    if (this.count < this.limit) this.count++;
    this.changed.signal();
    this.mutex.unlock();
  }
}
