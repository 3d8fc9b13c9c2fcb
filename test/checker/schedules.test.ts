import { enumerate, onMachine } from "./support";

describe("exact numbers of schedules", () => {
  const count = (text) => onMachine(text, {}, (machine) => enumerate(machine, 10_000));
  const setup = "const a = new Atomic(0);";

  // Main's remaining points, its exit among them, are shuffled with those of the thread it starts.
  test.each([
    ["function main() {}", 1],
    ["function main() { choose(3); choose(2); }", 6],
    ["function main() { spawn(() => {}); }", 2],
    [`${setup} function main() { spawn(() => a.add(1)); a.add(1); }`, 6],
    ["function main() { let x = 0; spawn(() => { x++; }); x++; }", 20],
    [`${setup} function main() { spawn(() => { a.get(); a.get(); a.get(); }); a.get(); }`, 15],
    // The join comes before the thread's first step, before its exit, or after both.
    [`${setup} function main() { spawn(() => a.add(1)).join(); }`, 3],
  ])("%s has %i", (text, schedules) => expect(count(text)).toBe(schedules));
});
