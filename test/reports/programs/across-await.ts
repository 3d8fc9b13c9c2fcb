import { assert, externally } from "racelab";

let balance = 100;

async function withdraw(amount: number): Promise<void> {
  if (balance < amount) return;
  await externally(() => "approved");
  balance -= amount;
}

export async function main(): Promise<void> {
  await Promise.all([withdraw(70), withdraw(70)]);
  assert(balance >= 0, "The account is overdrawn.");
}
