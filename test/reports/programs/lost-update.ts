import { assert, spawn } from "racelab";

let count = 0;

function add(): void {
  count++;
}

export function main(): void {
  const a = spawn(add, { name: "A" });
  const b = spawn(add, { name: "B" });
  a.join();
  b.join();
  assert(count === 2, "count should be 2");
}
