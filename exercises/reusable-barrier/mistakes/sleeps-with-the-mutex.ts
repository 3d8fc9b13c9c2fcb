// Unlike Condition.wait(), take() does not give the mutex up.
// @caught-by meet deadlock
// @earns nothing
import { Mutex, Semaphore } from "racelab";

export class Barrier {
  private readonly mutex = new Mutex();
  private readonly sleepers: Semaphore[] = [];

  constructor(private readonly parties: number) {}

  arrive(): void {
    const mine = new Semaphore(0);
    this.mutex.lock();
    this.sleepers.push(mine);
    if (this.sleepers.length === this.parties) {
      for (const sleeper of this.sleepers.splice(0)) sleeper.give();
    }
    mine.take();
    this.mutex.unlock();
  }
}
