import { Client, type QueueClass } from "../client";
import { onEventLoop } from "../scenarios";

/** One queue's server replies only when a long run of requests has gone through another queue. */
export function twoQueues(Queue: QueueClass, requests: number): void {
  onEventLoop(() => {
    let release: (() => void) | undefined;
    const slow = new Client(
      Queue,
      ["succeeds"],
      new Promise<void>((resolve) => (release = resolve)),
    );
    const quick = new Client(Queue, ["succeeds"]);
    slow.enqueue("slow");
    for (let i = 1; i <= requests; i++) quick.enqueue(`${i}`, i === requests ? release : undefined);
    return [quick, slow];
  });
}
