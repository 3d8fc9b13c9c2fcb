import { Semaphore, settle } from "racelab";
import { label } from "racelab/checks";
import { Pool } from "../../common/executors";
import { Camera, type CoalescerClass } from "../camera";

/** One camera's frame is processed while the other has one in work and one waiting. */
export function twoCameras(Coalescer: CoalescerClass): void {
  const pool = new Pool();
  const detector = label(new Semaphore(0), "the slow detector");
  const slow = new Camera(Coalescer, pool, (frame) => frame === 1 && detector.take());
  const quick = new Camera(Coalescer, pool);
  slow.offer();
  settle();
  slow.offer();
  quick.offer();
  settle();
  quick.assertLastProcessed();
  detector.give();
  settle();
  slow.assertLastProcessed();
}
