import { choose, Semaphore, settle } from "racelab";
import { fail, label } from "racelab/checks";
import { Pool } from "../../common/executors";
import { Ledger, type QueueClass } from "../ledger";
import { dispatchers } from "../scenarios";

export function nested(Queue: QueueClass): void {
  const ledger = new Ledger(Queue, new Pool());
  ledger.dispatch("outer", () => ledger.dispatch("inner"));
  ledger.dispatch("other");
  settle();
  ledger.assertAllRan();
}

/** A task on one queue waits for a task on another. */
export function twoQueues(Queue: QueueClass): void {
  const pool = new Pool();
  const first = new Ledger(Queue, pool, "first");
  const second = new Ledger(Queue, pool, "second");
  const done = label(new Semaphore(0), "the other queue's task");
  first.dispatch("1", () => done.take());
  settle();
  second.dispatch("2", () => done.give());
  settle();
  first.assertAllRan();
  second.assertAllRan();
}

export function busy(Queue: QueueClass): void {
  if (choose(2) === 0) dispatchers(Queue, [2, 1]);
  else sameTask(Queue, 6);
}

function sameTask(Queue: QueueClass, times: number): void {
  const pool = new Pool();
  pool.hold();
  const queue = label(new Queue(pool.executor), "queue");
  let runs = 0;
  const task = (): void => void runs++;
  for (let i = 0; i < times; i++) queue.dispatch(task);
  pool.runHeldJobs();
  if (runs !== times) fail("assertion", `Of ${times} dispatches of one function, ${runs} ran.`);
}
