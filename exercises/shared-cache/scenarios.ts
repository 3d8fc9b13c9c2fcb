import { choose, Semaphore, settle, spawn } from "racelab";
import { label } from "racelab/checks";
import { type CacheClass, Ledger } from "./ledger";

/** One thread asks for the keys. */
export function inTurn(Cache: CacheClass, keys: string[], failures: number): void {
  const ledger = new Ledger(Cache, failures);
  for (const key of keys) ledger.get(key);
  ledger.assertFailuresReported();
}

/** Each thread asks for its keys, in one of the workloads. */
export function callers(
  Cache: CacheClass,
  ...workloads: { threads: string[][]; failures?: number }[]
): void {
  const { threads, failures } = workloads[workloads.length > 1 ? choose(workloads.length) : 0];
  const ledger = new Ledger(Cache, failures);
  let left = threads.length;
  threads.forEach((keys, index) => {
    const ask = (): void => {
      for (const key of keys) ledger.get(key);
      if (--left === 0) ledger.assertFailuresReported();
    };
    spawn(ask, { name: `caller ${index + 1}` });
  });
}

/** One caller computes a slow key and one waits for it, until other keys have been served. */
export function slowKey(Cache: CacheClass): void {
  const server = label(new Semaphore(0), "the slow server");
  const ledger = new Ledger(Cache, 0, (key) => key === "slow" && server.take());
  ledger.get("old");
  for (let i = 1; i <= 2; i++) spawn(() => ledger.get("slow"), { name: `caller ${i}` });
  settle();
  ledger.get("old");
  ledger.get("new");
  server.give();
}
