import { externally } from "racelab";
import { fail, label, note } from "racelab/checks";
import { made } from "../common/odd-values";

interface RequestQueue {
  enqueue(request: string): Promise<string>;
}

export type QueueClass = new (send: (request: string) => Promise<string>) => RequestQueue;

/** What a call can wait for, after the call before it. */
export type Moment = "now" | "later" | "on hearing" | "on answering" | "inside send" | "when idle";

/** Stands for a reply or an Error that no other request gets. */
export const FRESH = "a new one";

/** A reply that comes soon takes this many microtasks, so no timer can keep it waiting. */
const SOON = 8;

/** One call of enqueue(). */
export interface Step {
  to: number;
  request: string;
  when: Moment;
  /** How many microtasks go by between that moment and the call. */
  hesitation: number;
  send:
    "replies" | "rejects" | "throws" | "has replied" | "has rejected" | "replies soon" | "hangs";
  reply: string;
  error: unknown;
  next?: Step;
}

interface Call {
  step: Step;
  /** Names it in messages. */
  title: string;
  /** Once the server has dealt with it. */
  outcome?: { failed: boolean; result: unknown };
}

/** One queue, as its callers and its server see it. */
interface Line {
  queue: RequestQueue;
  /** Oldest first. In a long array, shift() would use up the steps of the run. */
  unsent: Set<Call>;
  unheard: Set<Call>;
  inFlight?: Call;
}

/** Stands on both sides of its queues: it enqueues requests, and is the server that they are sent to. */
export class Editor {
  private readonly lines: Line[] = [];
  /** The step whose moment has not come. */
  private waiting: Step | undefined;
  private calls = 0;

  constructor(Queue: QueueClass, queues: number) {
    for (let at = 0; at < queues; at++) {
      const queue = label(
        new Queue((request) => this.send(this.lines[at], request)),
        queues > 1 ? `queues[${at}]` : "queue",
      );
      this.lines.push({ queue, unsent: new Set(), unheard: new Set() });
    }
  }

  /** Makes this call after its hesitation, and each that follows it at once. */
  start(first: Step, hesitation: number = first.hesitation): void {
    if (hesitation > 0) return queueMicrotask(() => this.start(first, hesitation - 1));
    for (let step: Step | undefined = first; step;) {
      const next: Step | undefined = step.next;
      step.next = undefined;
      this.waiting = next;
      this.enqueue(step);
      if (next?.when === "later") void externally(() => this.reach("later"));
      if (next?.when !== "now") return;
      this.waiting = undefined;
      if (next.hesitation > 0) return this.start(next);
      step = next;
    }
  }

  /** Call it when the event loop has nothing left to do. */
  assertAllHeard(): void {
    for (const { unheard, inFlight } of this.lines) {
      for (const call of unheard) {
        if (call.outcome)
          fail("deadlock", `The server has dealt with ${call.title}, but its caller never hears.`);
        if (!inFlight)
          fail("deadlock", `Nothing is left to run, and ${call.title} was never sent.`);
      }
    }
  }

  private reach(moment: Moment): void {
    const { waiting } = this;
    if (waiting?.when !== moment) return;
    this.waiting = undefined;
    this.start(waiting);
  }

  private enqueue(step: Step): void {
    const line = this.lines[step.to];
    const call: Call = { step, title: `request ${++this.calls} ("${step.request}")` };
    line.unsent.add(call);
    line.unheard.add(call);
    note(`enqueues ${call.title}`);
    const promise = line.queue.enqueue(step.request);
    if (typeof promise?.then !== "function") fail("assertion", "enqueue() must return a promise.");
    const hear = (rejected: boolean) => (result: unknown) => {
      line.unheard.delete(call);
      judge(call, rejected, result);
      if (line.unheard.size === 0 && this.waiting?.when === "when idle")
        void externally(() => this.reach("when idle"));
      this.reach("on hearing");
    };
    promise.then(hear(false), hear(true));
  }

  private send(line: Line, request: string): Promise<string> {
    const call = line.unsent.values().next().value;
    if (!call) fail("assertion", `"${request}" was sent when no request was waiting to be.`);
    line.unsent.delete(call);
    const { step, title } = call;
    if (step.request !== request)
      fail("assertion", `"${request}" was sent when ${title} was next.`);
    if (line.inFlight)
      fail(
        "assertion",
        `The queue sent ${title} while ${line.inFlight.title} was still on its way.`,
      );
    note(`sends ${title}`);
    line.inFlight = call;
    this.reach("inside send");
    if (step.send === "throws") throw this.end(line, call);
    return new Promise((resolve, reject) => {
      const answer = (): void => {
        const result = this.end(line, call);
        if (call.outcome?.failed) reject(result);
        else resolve(result as string);
        this.reach("on answering");
      };
      if (step.send.startsWith("has")) answer();
      else if (step.send === "replies soon") afterMicrotasks(SOON, answer);
      else if (step.send !== "hangs") void externally(answer);
    });
  }

  private end(line: Line, call: Call): unknown {
    const { step, title } = call;
    const failed = !step.send.includes("repl");
    const given = failed ? made(step.error) : step.reply;
    const result =
      given !== FRESH ? given : failed ? new Error(`${title} failed`) : `the reply to ${title}`;
    note(`${title} ${failed ? "fails" : "gets its reply"}`);
    line.inFlight = undefined;
    call.outcome = { failed, result };
    return result;
  }
}

function afterMicrotasks(count: number, action: () => void): void {
  if (count === 0) action();
  else queueMicrotask(() => afterMicrotasks(count - 1, action));
}

function judge({ title, outcome }: Call, rejected: boolean, result: unknown): void {
  if (rejected === outcome?.failed && Object.is(result, outcome.result)) return;
  const what = `The promise for ${title} was ${rejected ? "rejected" : "fulfilled"}`;
  const why = rejected && result instanceof Error ? `, with "${result.message}"` : "";
  if (!outcome) fail("assertion", `${what} before that request had ended${why}.`);
  const should = outcome.failed ? "be rejected with send()'s error" : "give send()'s reply";
  fail("assertion", `${what}${why}, but should ${should}.`);
}
