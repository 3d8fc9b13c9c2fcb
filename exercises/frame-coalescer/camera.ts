import { Semaphore, settle } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { type Executor, Pool, SlowWork } from "../common/executors";

export type CoalescerClass = new (
  pool: Executor,
  process: (frame: unknown) => void,
) => { offer(frame: object): void };

interface Shot {
  frame: object;
  number: number;
  isSlow: boolean;
  /** The frame that was being processed when this one came, or 0. */
  during: number;
}

function frameOf(looks: string, number: number): object {
  if (looks === "numbered") return label({ number }, `frame ${number}`);
  return looks === "function" ? (): void => {} : looks === "array" ? [] : {};
}

/** Offers frames, and judges how they are processed. */
export class Camera {
  readonly detector = new SlowWork("the slow detector");
  private readonly pool: Pool;
  private readonly coalescer: { offer(frame: object): void };
  /** The frames that may still be processed, oldest first. */
  private readonly shots: Shot[] = [];
  private offered = 0;
  /** The newest frame whose processing has begun. */
  private latest: Shot | undefined;
  /** The number of the frame that is being processed, or 0. */
  private processing = 0;
  /** The jobs that frames have added during this call of process(). */
  private added = 0;
  private offering: Shot | undefined;
  private started: Semaphore | undefined;

  constructor(Coalescer: CoalescerClass, workers: number, name: string) {
    this.pool = new Pool(workers, () => this.countJob());
    this.coalescer = label(new Coalescer(this.pool.executor, (frame) => this.process(frame)), name);
  }

  offer(looks: string, isSlow: boolean): void {
    const number = ++this.offered;
    const shot = { frame: frameOf(looks, number), number, isSlow, during: this.processing };
    this.shots.push(shot);
    this.offering = shot;
    this.coalescer.offer(shot.frame);
    this.offering = undefined;
    if (this.isFromThisCall(shot) && this.isFromThisCall(this.shots.at(-2)))
      this.shots.splice(-2, 1);
  }

  /** This many frames come during one call of process(). */
  burst(frames: number): void {
    if (!this.processing) {
      const started = (this.started = label(new Semaphore(0), "the start of process()"));
      this.offer("numbered", true);
      started.take();
    }
    for (let i = 0; i < frames; i++) this.offer("numbered", false);
  }

  /** A frame comes during each call of process(), and the last of these calls goes on. */
  keepBusy(calls: number): void {
    for (let call = 0; call < calls; call++) {
      this.offer("numbered", true);
      if (call > 0) this.detector.finishOne();
      settle();
    }
  }

  atRest(): void {
    if (this.processing) return;
    this.pool.assertIdle();
    if ((this.latest?.number ?? 0) === this.offered) return;
    fail("assertion", `Frame ${this.offered} was the last to come, and is never processed.`);
  }

  atEnd(): void {
    if (!this.processing) return;
    this.detector.finishAll();
    settle();
    this.atRest();
  }

  private isFromThisCall(shot: Shot | undefined): boolean {
    return this.processing > 0 && shot?.during === this.processing;
  }

  private countJob(): void {
    if (!this.isFromThisCall(this.offering) || this.pool.isInJob() || ++this.added === 1) return;
    fail("assertion", "The frames that came during one call of process() have added 2 jobs.");
  }

  private process(frame: unknown): void {
    pause();
    if (!this.pool.isInJob()) fail("assertion", "process() ran outside the pool's jobs.");
    const at = this.shots.findIndex((shot) => shot.frame === frame);
    if (at < 0) fail("assertion", this.whyNot(frame));
    const shot = this.shots.splice(0, at + 1)[at];
    note(`processes frame ${shot.number}`);
    if (this.processing)
      fail(
        "assertion",
        `Frame ${shot.number} is processed at the same time as frame ${this.processing}.`,
      );
    this.latest = shot;
    this.processing = shot.number;
    const { started } = this;
    this.started = undefined;
    started?.give();
    if (shot.isSlow) this.detector.take();
    pause();
    this.processing = 0;
    this.added = 0;
  }

  private whyNot(frame: unknown): string {
    const { latest } = this;
    if (latest && frame === latest.frame) return `Frame ${latest.number} is processed twice.`;
    if (!frame) return "process() was called without a frame.";
    const { number } = frame as { number?: number };
    if (
      !number ||
      !latest ||
      this.shots.some((shot) => shot.number === number) ||
      number === latest.number
    )
      return "process() was given something other than a frame that is waiting.";
    return number < latest.number
      ? `Frame ${number} is processed after frame ${latest.number}.`
      : `Frame ${number} is processed, although frame ${this.offered} had replaced it.`;
  }
}
