// What the manual lists under "Where it is unsound".
import { explore, onMachine } from "./support";

const PASSED = { status: "passed", coverage: "exhaustive" };

test("a lock that admits a third thread passes with two", () => {
  const program = (threads) => `
    const tickets = new Atomic(0), serving = new Atomic(0), inside = new Atomic(0);
    function worker() {
      const mine = tickets.add(1) % 2;
      while (serving.get() % 2 !== mine);
      assert(inside.add(1) === 0);
      inside.add(-1);
      serving.add(1);
    }
    function main() { for (let n = 0; n < ${threads}; n++) spawn(worker); }`;
  expect(explore(program(2))).toMatchObject(PASSED);
  expect(explore(program(3)).violation.kind).toBe("assertion");
});

test("states that differ in one number are told apart", () => {
  const text = "function main() { const a = new Atomic(0); while (a.add(1) >= 0); }";
  const hashes = new Set();
  onMachine(text, {}, (machine) => {
    for (let steps = 0; steps < 50_000; steps++) {
      machine.step(machine.options().moves[0], 0, "fine");
      const { a, b } = machine.fingerprint();
      hashes.add(`${a} ${b}`);
    }
  });
  expect(hashes.size).toBe(50_000);
});

test("changing a prototype does not race with instanceof", () => {
  const text = `class Open {}
    const door = new Open();
    function main() { spawn(() => Object.setPrototypeOf(door, null)); console.log(door instanceof Open); }`;
  expect(explore(text)).toMatchObject(PASSED);
});

test("with races allowed, a program that needs memory to keep its order passes", () => {
  // On x86 each thread's read can overtake its own write, and both see 0.
  const text = `let x = 0, y = 0, sawX = 0;
    function main() {
      const other = spawn(() => { y = 1; sawX = x; });
      x = 1;
      const sawY = y;
      other.join();
      assert(sawX + sawY > 0);
    }`;
  expect(explore(text, { allowRaces: true })).toMatchObject(PASSED);
  expect(explore(text).violation.kind).toBe("data-race");
});
