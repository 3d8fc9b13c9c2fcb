// A frame that comes between the last look and the clearing of the flag is stranded.
// @caught-by any-moment assertion
import { Mutex } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class Coalescer<F extends object> {
  private readonly mutex = new Mutex();
  private slot: F | undefined;
  private active = false;

  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    this.mutex.lock();
    this.slot = frame;
    const idle = !this.active;
    this.active = true;
    this.mutex.unlock();
    if (idle) this.pool.submit(() => this.drain());
  }

  private drain(): void {
    for (let frame = this.next(); frame; frame = this.next()) this.process(frame);
    this.mutex.lock();
    this.active = false;
    this.mutex.unlock();
  }

  private next(): F | undefined {
    this.mutex.lock();
    const frame = this.slot;
    this.slot = undefined;
    this.mutex.unlock();
    return frame;
  }
}
