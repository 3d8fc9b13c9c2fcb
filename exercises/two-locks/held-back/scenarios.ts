import { choose, settle, spawn } from "racelab";
import { Bank, type Transfer } from "../bank";

/** Any three of the accounts each pay the next, one way round or the other. */
export function ring(transfer: Transfer, accounts: number): void {
  const rings: number[][] = [];
  for (let a = 0; a < accounts; a++)
    for (let b = a + 1; b < accounts; b++)
      for (let c = b + 1; c < accounts; c++) rings.push([a, b, c], [a, c, b]);
  const members = rings[choose(rings.length)];
  const balances = new Array<number>(accounts).fill(5);
  const bank = new Bank(transfer, balances);
  const clients = members.map((from, at) =>
    spawn(() => bank.payExpecting([from, members[(at + 1) % 3], 2], true), {
      name: `client ${at + 1}`,
    }),
  );
  settle();
  for (const client of clients) client.join();
  bank.expectBalances(balances);
}
