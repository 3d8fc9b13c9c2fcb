import { Semaphore, settle } from "racelab";
import { fail, label } from "racelab/checks";
import { Pool } from "../common/executors";
import { Camera, type CoalescerClass } from "./camera";

/** Each frame comes when all is quiet. */
export function slowCamera(Coalescer: CoalescerClass, frames: number): void {
  const camera = new Camera(Coalescer, new Pool());
  for (let i = 0; i < frames; i++) {
    camera.offer();
    settle();
    camera.assertLastProcessed();
  }
}

/** Frames come at any moment. */
export function fastCamera(Coalescer: CoalescerClass, frames: number): void {
  const camera = new Camera(Coalescer, new Pool());
  camera.offer(frames);
  settle();
  camera.assertLastProcessed();
}

/** A burst of frames comes while the first is being processed. */
export function slowDetector(Coalescer: CoalescerClass, burst: number): void {
  const detector = label(new Semaphore(0), "the slow detector");
  const last = 1 + burst;
  const camera = new Camera(Coalescer, new Pool(), (frame) => {
    if (frame === 1) detector.take();
    else if (frame < last) {
      fail("assertion", `Frame ${frame} is processed, although frame ${last} had replaced it.`);
    }
  });
  camera.offer();
  settle();
  camera.offer(burst);
  detector.give();
  settle();
  camera.assertLastProcessed();
}

/** The same, while the pool has no other worker free. */
export function backlog(Coalescer: CoalescerClass, burst: number): void {
  const detector = label(new Semaphore(0), "the slow detector");
  const pool = new Pool();
  const camera = new Camera(Coalescer, pool, (frame) => frame === 1 && detector.take());
  camera.offer();
  settle();
  pool.hold();
  camera.offer(burst);
  const added = pool.unfinished - pool.running;
  if (added > 1) {
    fail(
      "assertion",
      `${burst} frames came during one call of process(), and added ${added} jobs.`,
    );
  }
  detector.give();
  settle();
  pool.runHeldJobs();
  camera.assertLastProcessed();
}
