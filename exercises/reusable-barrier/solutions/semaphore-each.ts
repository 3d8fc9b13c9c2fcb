// Every sleeper has a semaphore of its own, so nobody can take its wake-up.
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
    this.mutex.unlock();
    mine.take();
  }
}
