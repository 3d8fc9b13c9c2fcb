// Try: racelab explore examples/lost-update.ts
import { assert, spawn } from "racelab";

let count = 0;

function addOne(): void {
  count++;
}

export function main(): void {
  const a = spawn(addOne, { name: "A" });
  const b = spawn(addOne, { name: "B" });
  a.join();
  b.join();
  assert(count === 2, "an update was lost");
}
