import { choose, externally, spawn } from "racelab";
import { Client, type Outcome, type QueueClass } from "./client";

/** The most promise callbacks that may run between a reply and the call that follows it up. */
const LONGEST_HESITATION = 4;

/** Runs `start` on an event loop until nothing is left to do, and then looks at its clients. */
export function onEventLoop(start: () => Client[]): void {
  let clients: Client[] = [];
  spawn(() => void (clients = start()), { name: "event loop" }).join();
  for (const client of clients) client.assertAllAnswered();
}

/** Each request comes some time after the reply to the one before. */
export function oneByOne(Queue: QueueClass, requests: string[]): void {
  onEventLoop(() => {
    const client = new Client(Queue, ["succeeds"]);
    const next = (): void => {
      const request = requests.shift();
      if (request) client.enqueue(request, () => void externally(next));
    };
    next();
    return [client];
  });
}

/** Each request comes straight after the one before, or at any later time. */
export function anyTime(Queue: QueueClass, requests: string[], outcomes: Outcome[]): void {
  onEventLoop(() => {
    const client = new Client(Queue, outcomes);
    const next = (): void => {
      do client.enqueue(requests.shift() as string);
      while (requests.length > 0 && choose(2) === 0);
      if (requests.length > 0) void externally(next);
    };
    next();
    return [client];
  });
}

/** The first caller enqueues again on hearing its outcome, with or without others waiting. */
export function followUp(Queue: QueueClass, mostWaiting: number, outcomes: Outcome[]): void {
  onEventLoop(() => {
    const client = new Client(Queue, outcomes);
    const hesitate = (callbacks: number): void => {
      if (callbacks === 0) client.enqueue("follow-up");
      else queueMicrotask(() => hesitate(callbacks - 1));
    };
    client.enqueue("first", () => hesitate(choose(LONGEST_HESITATION + 1)));
    for (let waiting = choose(mostWaiting + 1); waiting > 0; waiting--)
      client.enqueue(`other ${waiting}`);
    return [client];
  });
}

/** The second reply comes only when the first caller has had its own. */
export function prompt(Queue: QueueClass): void {
  onEventLoop(() => {
    let release: (() => void) | undefined;
    const heard = new Promise<void>((resolve) => (release = resolve));
    const client = new Client(Queue, ["succeeds"], heard);
    client.enqueue("quick", release);
    client.enqueue("slow");
    return [client];
  });
}
