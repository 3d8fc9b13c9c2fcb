// No lock. One word says that it is idle, or busy, or which frame is waiting.
import { Atomic } from "racelab";

interface Pool {
  submit(job: () => void): void;
}

export class Coalescer<F extends object> {
  private readonly state = new Atomic<F | "idle" | "busy">("idle");

  constructor(
    private readonly pool: Pool,
    private readonly process: (frame: F) => void,
  ) {}

  offer(frame: F): void {
    if (this.state.swap(frame) === "idle") this.pool.submit(() => this.step());
  }

  private step(): void {
    this.process(this.state.swap("busy") as F);
    if (!this.state.compareAndSet("busy", "idle")) this.pool.submit(() => this.step());
  }
}
