// expect: data-race
// One thread lists an array's indexes while another pushes.
import { spawn } from "racelab";

const items: number[] = [];

export function main(): void {
  spawn(() => items.push(7));
  console.log(Object.keys(items).length);
}
