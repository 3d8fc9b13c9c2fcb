import { choose } from "racelab";
import { type AccountClass, allSucceed } from "../scenarios";

/** One deposit or withdrawal, which another thread can get ahead of `times` times. */
export function unlucky(Account: AccountClass, times: number): void {
  allSucceed(Account, 5_000_000_000, [
    [choose(2) === 0 ? 50 : -50],
    new Array<number>(times).fill(1),
  ]);
}
