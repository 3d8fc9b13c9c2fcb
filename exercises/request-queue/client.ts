import { choose, externally } from "racelab";
import { fail, label, note } from "racelab/checks";

interface RequestQueue {
  enqueue(request: string): Promise<string>;
}

export type QueueClass = new (send: (request: string) => Promise<string>) => RequestQueue;
export type Outcome = "succeeds" | "rejects" | "throws";

interface Call {
  request: string;
  /** Names it in messages. */
  title: string;
  /** The reply or the error, once the server has given it. */
  result?: string | Error;
}

/** Stands on both sides of a queue: it enqueues requests, and is the server that they are sent to. */
export class Client {
  private readonly queue: RequestQueue;
  private readonly unsent: Call[] = [];
  private readonly unanswered = new Set<Call>();
  private inFlight: Call | undefined;
  private calls = 0;

  constructor(
    Queue: QueueClass,
    /** The adversary picks one for each request. */
    private readonly outcomes: Outcome[],
    /** The reply to the request "slow" comes only after this. */
    private readonly ready?: Promise<unknown>,
  ) {
    this.queue = label(new Queue((request) => this.send(request)), "queue");
  }

  /** Calls `next` at the first moment at which the caller can know the outcome. */
  enqueue(request: string, next?: () => void): void {
    const call: Call = { request, title: `request ${++this.calls} ("${request}")` };
    this.unsent.push(call);
    this.unanswered.add(call);
    note(`enqueues ${call.title}`);
    const promise = this.queue.enqueue(request);
    if (typeof promise?.then !== "function") fail("assertion", "enqueue() must return a promise.");
    const settled = (rejected: boolean) => (result: unknown) => {
      this.judge(call, rejected, result);
      next?.();
    };
    promise.then(settled(false), settled(true));
  }

  /** Call it when the event loop has nothing left to do. */
  assertAllAnswered(): void {
    for (const { title, result } of this.unanswered) {
      if (result === undefined)
        fail("deadlock", `Nothing is left to run, and ${title} was never sent.`);
      fail("deadlock", `The server has dealt with ${title}, but its caller never hears.`);
    }
  }

  private judge(call: Call, rejected: boolean, result: unknown): void {
    this.unanswered.delete(call);
    const what = `The promise for ${call.title} was ${rejected ? "rejected" : "fulfilled"}`;
    const why = rejected && result instanceof Error ? `, with "${result.message}"` : "";
    if (call.result === undefined)
      fail("assertion", `${what} before that request had ended${why}.`);
    const failed = call.result instanceof Error;
    if (rejected === failed && result === call.result) return;
    fail(
      "assertion",
      `${what}${why}, but should ${failed ? "be rejected with send()'s error" : "give send()'s reply"}.`,
    );
  }

  private send(request: string): Promise<string> {
    const call = this.unsent.shift();
    if (!call) fail("assertion", `"${request}" was sent when no request was waiting to be.`);
    if (call.request !== request)
      fail("assertion", `"${request}" was sent when ${call.title} was next.`);
    if (this.inFlight) {
      fail(
        "assertion",
        `The queue sent ${call.title} while ${this.inFlight.title} was still on its way.`,
      );
    }
    const outcome = this.outcomes[this.outcomes.length > 1 ? choose(this.outcomes.length) : 0];
    const end = (): string => {
      note(`${call.title} ${outcome === "succeeds" ? "gets its reply" : "fails"}`);
      this.inFlight = undefined;
      if (outcome === "succeeds") return (call.result = `the reply to ${call.title}`);
      call.result = new Error(`${call.title} failed`);
      throw call.result;
    };
    note(`sends ${call.title}`);
    if (outcome === "throws") end();
    this.inFlight = call;
    return this.ready && request === "slow"
      ? this.ready.then(() => externally(end))
      : externally(end);
  }
}
