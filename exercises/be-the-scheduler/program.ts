import { assert, spawn } from "racelab";

let count = 0;

function addTwice(): void {
  for (let round = 1; round <= 2; round++) {
    const seen = count;
    count = seen + 1;
  }
}

export function main(): void {
  const A = spawn(addTwice);
  const B = spawn(addTwice);
  A.join();
  B.join();
  assert(count === 4, `count is ${count} after four additions.`);
}
