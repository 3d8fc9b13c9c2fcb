import { spawn } from "racelab";
import { type CacheClass, Ledger } from "../ledger";
import { inTurn } from "../scenarios";

/** A page needs its logo, which another thread may be computing. */
export function nested(Cache: CacheClass): void {
  const ledger: Ledger = new Ledger(Cache, 0, (key) => key === "page" && ledger.get("logo"));
  ["page", "logo", "page"].forEach((key, index) => {
    spawn(() => ledger.get(key), { name: `caller ${index + 1}` });
  });
}

export function oddKeys(Cache: CacheClass): void {
  const keys = ["constructor", "", "a", "A", "toString", "1", "01", "a b"];
  inTurn(Cache, [...keys, ...keys], 0);
  inTurn(Cache, ["a"], 0);
}
