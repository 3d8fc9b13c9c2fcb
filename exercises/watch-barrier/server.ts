import { type Group, settle, spawn, type Thread } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { EventThread, type Job } from "../common/executors";

export type JoinBarrier = (group: Group, parties: number) => void;

interface Client {
  events: EventThread;
  watches: Job[];
}

/** Far more than waiting by watches needs. A poller's state may never repeat, so it is counted. */
const MOST_WATCHES = 16;

/** The coordination server, with one group, and the clients that run the answer. */
export class Server {
  private readonly clients: Client[] = [];
  private members = 0;

  constructor(
    private readonly joinBarrier: JoinBarrier,
    private readonly parties: number,
  ) {}

  /** Starts a client that runs the answer. */
  startClient(name: string): Thread {
    const client: Client = { events: new EventThread(`events ${name}`), watches: [] };
    this.clients.push(client);
    return spawn(() => this.runClient(client), { name: `client ${name}` });
  }

  /** Adds a member, and fires every watch, in one step. */
  join(): void {
    pause();
    this.members++;
    const toWake: EventThread[] = [];
    for (const { events, watches } of this.clients) {
      for (const watch of watches.splice(0)) {
        events.add(watch);
        toWake.push(events);
      }
    }
    note(`joins, as member ${this.members} of ${this.parties} (watches fired: ${toWake.length})`);
    for (const events of toWake) events.wake();
  }

  close(): void {
    settle();
    for (const { events } of this.clients) events.close();
  }

  private runClient(client: Client): void {
    let joined = false;
    const join = (): void => {
      if (joined) fail("assertion", "One client called join() twice.");
      joined = true;
      this.join();
    };
    const size = (watch?: Job): number => this.size(client, watch);
    this.joinBarrier(label({ join, size }, "group"), this.parties);
    if (!joined) fail("assertion", "joinBarrier() returned without calling join().");
    if (this.members === this.parties) return;
    fail(
      "assertion",
      `joinBarrier() returned when only ${this.members} of ${this.parties} clients had joined.`,
    );
  }

  private size({ watches }: Client, watch?: Job): number {
    pause();
    if (watch != null && typeof watch !== "function") {
      fail("exception", "A watch is a function: pass `watch`, and not `watch()`.");
    }
    if (watch && watches.push(watch) > MOST_WATCHES) {
      fail("busy-wait", "The client asks for the size again and again, while nothing changes.");
    }
    note(`the size is ${this.members}${watch ? ", and a watch is set" : ""}`);
    return this.members;
  }
}
