import { type Group, Semaphore, settle } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { EventThread, type Job } from "../common/executors";

export type JoinBarrier = (group: Group, parties: number) => void;

interface Client {
  events: EventThread;
  watches: Job[];
}

/** Far more than waiting by watches needs. A poller's state may never repeat, so it is counted. */
const MOST_WATCHES = 16;
/** A server that tolerates polling answers this often between two changes, so that a poller rests. */
const MOST_READS = 6;

/** The coordination server, with one group, and the clients that run the answer. */
export class Server {
  private readonly clients: Client[] = [];
  /** The clients that have begun to join. Any beyond `parties` stay away. */
  private admitted = 0;
  private members = 0;
  private inside = 0;
  /** For a server that tolerates polling: the reads of the size since the last change. */
  private reads = 0;
  /** The pollers whose next reply is held back until the group changes. */
  private readonly throttled: Semaphore[] = [];
  /** While watches are held: the event thread of each one that has fired. */
  private held: EventThread[] | undefined;

  constructor(
    readonly joinBarrier: JoinBarrier,
    private readonly parties: number,
    private readonly toleratesPolling: boolean,
    /** In a throng, how many clients may wake each other. Each wake-up can cost a watch. */
    private readonly neighbours = 0,
  ) {}

  isFull(): boolean {
    return this.members === this.parties;
  }

  /** The calling thread is a client that runs the answer. */
  runClient(): void {
    if (!this.admit()) return;
    const client: Client = { events: new EventThread("events"), watches: [] };
    this.clients.push(client);
    let joined = false;
    const join = (): void => {
      if (joined) fail("assertion", "One client called join() twice.");
      joined = true;
      this.join();
    };
    const size = (watch?: Job): number => this.size(client, watch);
    this.inside++;
    this.joinBarrier(label({ join, size }, "group"), this.parties);
    this.inside--;
    if (!joined) fail("assertion", "joinBarrier() returned without calling join().");
    if (this.isFull()) return;
    fail(
      "assertion",
      `joinBarrier() returned when only ${this.members} of ${this.parties} clients had joined.`,
    );
  }

  /** A client on another machine joins. */
  joinRemotely(): void {
    if (this.admit()) this.join();
  }

  /** All the others join from other machines, each when all is at rest. */
  fill(): void {
    while (this.admit()) {
      this.join();
      settle();
      this.atRest();
    }
  }

  /** All the others but `spared` join, before any client takes another step. */
  rush(spared: number): void {
    const count = this.parties - spared - this.admitted;
    if (count <= 0) return;
    this.admitted += count;
    this.join(count);
  }

  /** The event threads are slow: they run no watch until `releaseWatches`. */
  holdWatches(): void {
    this.held = [];
  }

  releaseWatches(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const events of held) events.wake();
  }

  atRest(): void {
    if (this.members < this.admitted)
      fail("deadlock", "A client sleeps before it has called join().");
    if (this.isFull() && this.clients.some(({ events }) => events.busy))
      fail("deadlock", "The group is full, and a watch stays blocked for good.");
  }

  assertAllReturned(): void {
    if (this.inside > 0) fail("deadlock", "The group is full, but joinBarrier() never returns.");
  }

  private admit(): boolean {
    if (this.admitted === this.parties) return false;
    this.admitted++;
    return true;
  }

  /** Adds members, and fires every watch, in one step. */
  private join(count = 1): void {
    pause();
    this.members += count;
    this.reads = 0;
    const toWake: EventThread[] = [];
    for (const { events, watches } of this.clients) {
      for (const watch of watches.splice(0)) {
        events.add(watch);
        toWake.push(events);
      }
    }
    const joins = count > 1 ? `${count} clients join, the last` : "joins,";
    note(`${joins} as member ${this.members} of ${this.parties} (watches fired: ${toWake.length})`);
    for (const reply of this.throttled.splice(0)) reply.give();
    for (const events of toWake) {
      if (this.held) this.held.push(events);
      else events.wake();
    }
  }

  private size({ watches }: Client, watch?: Job): number {
    pause();
    if (watch != null && typeof watch !== "function") {
      fail("exception", "A watch is a function: pass `watch`, and not `watch()`.");
    }
    if (this.toleratesPolling && !this.isFull() && ++this.reads > MOST_READS) this.throttle();
    if (watch && watches.push(watch) > MOST_WATCHES * (1 + this.neighbours))
      fail("busy-wait", "The client asks for the size again and again, while nothing changes.");
    note(`the size is ${this.members}${watch ? ", and a watch is set" : ""}`);
    return this.members;
  }

  private throttle(): void {
    const reply = label(new Semaphore(0), "the server's reply");
    this.throttled.push(reply);
    reply.take();
  }
}
