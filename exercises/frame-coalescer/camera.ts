import { fail, label, note, pause } from "racelab/checks";
import type { Executor, Pool } from "../common/executors";

class Frame {
  constructor(readonly number: number) {}
}

export type CoalescerClass = new (
  pool: Executor,
  process: (frame: unknown) => void,
) => { offer(frame: Frame): void };

/** Offers numbered frames, and judges how they are processed. */
export class Camera {
  private readonly coalescer: { offer(frame: Frame): void };
  private offered = 0;
  /** The newest frame whose processing has begun. */
  private processed = 0;
  private processing = false;

  constructor(
    Coalescer: CoalescerClass,
    private readonly pool: Pool,
    /** Runs in the middle of processing the frame with this number. */
    private readonly work?: (frame: number) => void,
  ) {
    const process = (frame: unknown): void => this.process(frame);
    this.coalescer = label(new Coalescer(pool.executor, process), "coalescer");
  }

  offer(frames = 1): void {
    for (let i = 0; i < frames; i++) {
      const number = ++this.offered;
      this.coalescer.offer(label(new Frame(number), `frame ${number}`));
    }
  }

  /** Call it when all is quiet. */
  assertLastProcessed(): void {
    if (this.processed === this.offered) return;
    fail("assertion", `Frame ${this.offered} was the last to come, and is never processed.`);
  }

  private process(frame: unknown): void {
    pause();
    if (!(frame instanceof Frame)) fail("assertion", "process() was called without a frame.");
    const { number } = frame;
    note(`processes frame ${number}`);
    if (this.pool.running === 0) fail("assertion", "process() ran outside the pool's jobs.");
    if (number === this.processed) fail("assertion", `Frame ${number} is processed twice.`);
    if (number < this.processed || this.processing) {
      const when = number < this.processed ? "after" : "at the same time as";
      fail("assertion", `Frame ${number} is processed ${when} frame ${this.processed}.`);
    }
    this.processed = number;
    this.processing = true;
    this.work?.(number);
    pause();
    this.processing = false;
  }
}
