import { currentThread, settle, type Thread } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { SlowWork } from "../common/executors";
import { made } from "../common/odd-values";

export type CacheClass = new (compute: (key: string) => unknown) => { get(key: string): unknown };

/** Stands for a new Error, or a new object, from each computation. */
export const FRESH = "a new one";

/** How a computation goes. The latest `get` of a key says so for those that begin after it. */
export interface Plan {
  slow: boolean;
  throws: boolean;
  /** What it returns or throws, or `FRESH`. */
  result: unknown;
  /** The keys that it asks for: the first itself, the second in the first's computation, and so on. */
  needs: string[];
}

export const QUICK: Plan = { slow: false, throws: false, result: FRESH, needs: [] };

interface Failure {
  error: unknown;
  /** The thread whose get() called compute(), until that get() ends. */
  owner?: Thread;
  /** The entry's `reports` once a get() has thrown it. */
  reportedAt?: number;
}

class Entry {
  plan: Plan | undefined;
  progress: "missing" | "running" | "done" = "missing";
  /** Its computation is waiting for the server, or for another key. */
  isWaiting = false;
  value: unknown;
  callers = 0;
  reports = 0;
  failures: Failure[] = [];
}

/** Supplies `compute`, and judges each `get`. */
export class Ledger {
  readonly server = new SlowWork("the slow server");
  private readonly cache: { get(key: string): unknown };
  private readonly entries = new Map<string, Entry>();
  private callers = 0;

  constructor(Cache: CacheClass, name: string) {
    this.cache = label(new Cache((key) => this.compute(key)), name);
  }

  /** A key that nobody has asked for. */
  newKey(): string {
    return `new ${this.entries.size}`;
  }

  get(key: string, plan?: Plan): void {
    const entry = this.entryOf(key);
    if (plan && entry.progress !== "done") entry.plan = plan;
    const { reports } = entry;
    entry.callers++;
    this.callers++;
    try {
      this.judgeValue(key, entry, this.cache.get(key));
    } catch (error) {
      this.judgeError(key, entry, error, reports);
    }
    this.callers--;
    if (--entry.callers === 0) entry.failures = entry.failures.slice(-1);
  }

  atRest(): void {
    if (this.callers === 0) return;
    for (const [key, entry] of this.entries) {
      if (entry.callers === 0 || entry.isWaiting) continue;
      fail("deadlock", `get("${key}") sleeps, although compute("${key}") is not running.`);
    }
  }

  atEnd(): void {
    if (this.callers === 0) return;
    this.server.finishAll();
    settle();
    this.atRest();
  }

  private entryOf(key: string): Entry {
    const entry = this.entries.get(key) ?? new Entry();
    this.entries.set(key, entry);
    return entry;
  }

  private judgeValue(key: string, entry: Entry, value: unknown): void {
    if (entry.failures.some(({ owner }) => owner === currentThread()))
      fail("assertion", `compute("${key}") threw, but the get() that called it returned.`);
    if (entry.progress !== "done")
      fail("assertion", `get("${key}") returned, although compute("${key}") has not.`);
    if (!Object.is(value, entry.value))
      fail("assertion", `get("${key}") did not return the value of compute("${key}").`);
  }

  /** `reports` is the entry's count when the get() began. */
  private judgeError(key: string, entry: Entry, error: unknown, reports: number): void {
    const own = entry.failures.find(({ owner }) => owner === currentThread());
    if (own && !Object.is(own.error, error))
      fail(
        "assertion",
        `compute("${key}") threw, but the get() that called it threw something else.`,
      );
    const alike = entry.failures.filter((failure) => Object.is(failure.error, error));
    if (alike.length === 0) throw error;
    const recent = own ? [own] : alike.filter(({ reportedAt = Infinity }) => reportedAt > reports);
    if (recent.length === 0)
      fail("assertion", `get("${key}") threw the error of an earlier call, and did not try again.`);
    // Of two equal errors, nobody can tell which one a waiter has thrown.
    if (recent.length === 1) recent[0].reportedAt ??= ++entry.reports;
    if (own) own.owner = undefined;
  }

  private compute(key: string): unknown {
    pause();
    const entry = this.entries.get(key);
    if (!entry) fail("assertion", `compute("${key}") was called, but no get() asked for that key.`);
    if (entry.progress !== "missing") {
      const when =
        entry.progress === "done" ? "after it had returned" : "while it was still running";
      fail("assertion", `compute("${key}") was called again ${when}.`);
    }
    if (entry.failures.some(({ owner }) => owner === currentThread()))
      fail("assertion", `compute("${key}") threw, but the get() that called it tried again.`);
    const { slow, throws, result, needs } = entry.plan ?? QUICK;
    entry.progress = "running";
    note(`compute("${key}") starts`);
    entry.isWaiting = true;
    if (needs.length > 0)
      this.get(needs[0], needs.length > 1 ? { ...QUICK, needs: needs.slice(1) } : undefined);
    if (slow) this.server.take();
    entry.isWaiting = false;
    pause();
    note(`compute("${key}") ${throws ? "throws" : "returns"}`);
    if (throws) {
      const error = result === FRESH ? new Error(`compute("${key}") failed`) : made(result);
      entry.failures.push({ error, owner: currentThread() });
      entry.progress = "missing";
      throw error;
    }
    entry.progress = "done";
    entry.plan = undefined;
    entry.value = result === FRESH ? { key } : made(result);
    return entry.value;
  }
}
