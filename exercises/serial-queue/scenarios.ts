import { Semaphore, settle, spawn } from "racelab";
import { label } from "racelab/checks";
import { Pool } from "../common/executors";
import { Ledger, type QueueClass } from "./ledger";

/** The only worker is busy elsewhere until all tasks have been dispatched. */
export function oneWorker(Queue: QueueClass, tasks: number): void {
  const pool = new Pool();
  pool.hold();
  const ledger = new Ledger(Queue, pool);
  for (let i = 1; i <= tasks; i++) ledger.dispatch(`${i}`);
  pool.runHeldJobs();
  ledger.assertAllRan();
}

/** Each thread dispatches its number of tasks, while the pool works. */
export function dispatchers(Queue: QueueClass, counts: number[]): void {
  const ledger = new Ledger(Queue, new Pool());
  counts.forEach((count, index) => {
    const name = "ABCDEF"[index];
    const dispatchAll = (): void => {
      for (let i = 1; i <= count; i++) ledger.dispatch(`${name}${i}`);
    };
    spawn(dispatchAll, { name: `thread ${name}` });
  });
  settle();
  ledger.assertAllRan();
}

/** The first task ends only after the second has been dispatched. */
export function slowTask(Queue: QueueClass): void {
  const ledger = new Ledger(Queue, new Pool());
  const disk = label(new Semaphore(0), "the slow disk");
  ledger.dispatch("1", () => disk.take());
  settle();
  ledger.dispatch("2");
  disk.give();
  settle();
  ledger.assertAllRan();
}
