import type { Account } from "racelab";

function transfer(from: Account, to: Account, amount: number): boolean {
  // Move `amount` under both locks, unless `from` holds less.
  return false;
}
