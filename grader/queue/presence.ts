// Graders and workers announce themselves, so that each can say why the other does not respond.
import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import type { Redis } from "ioredis";

export interface Peer {
  host: string;
  version: string;
}

type Role = "grader" | "worker";

const BEAT_MS = 1000;
const FORGOTTEN_AFTER_S = 10;

export class Presence {
  private readonly key: string;
  private timer?: NodeJS.Timeout;
  private left = false;

  /** `onPeers` hears, at each beat, of all who have the other role. */
  constructor(
    private readonly redis: Redis,
    private readonly role: Role,
    private readonly version: string,
    private readonly onPeers: (peers: Peer[]) => void,
  ) {
    this.key = `racelab:${role}:${randomUUID()}`;
    void this.beat();
  }

  async leave(): Promise<void> {
    this.left = true;
    clearTimeout(this.timer);
    if (this.redis.status === "ready") await this.redis.del(this.key).catch(() => {});
  }

  private async beat(): Promise<void> {
    const self: Peer = { host: hostname(), version: this.version };
    try {
      // A server that is full refuses this, and can still say who is there.
      await this.redis.set(this.key, JSON.stringify(self), "EX", FORGOTTEN_AFTER_S).catch(() => {});
      const peers = await this.peers();
      if (!this.left) this.onPeers(peers);
    } catch {
      // The next beat tries again.
    }
    if (!this.left) this.timer = setTimeout(() => void this.beat(), BEAT_MS);
  }

  private async peers(): Promise<Peer[]> {
    const match = `racelab:${this.role === "grader" ? "worker" : "grader"}:*`;
    const keys: string[] = [];
    for await (const some of this.redis.scanStream({ match, count: 1000 })) {
      keys.push(...(some as string[]));
    }
    const found = keys.length > 0 ? await this.redis.mget(keys) : [];
    return found.flatMap((text) => (text ? (JSON.parse(text) as Peer) : []));
  }
}
