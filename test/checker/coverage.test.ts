import { explore } from "./support";

const SMALL = { maxStates: 5000 };

describe("states that never run out", () => {
  const counting = (
    enter,
  ) => `const held = new Atomic(false), inside = new Atomic(0), tries = new Atomic(0);
    function run() { ${enter}; assert(inside.add(1) === 0); inside.add(-1); held.set(false); }
    function main() { spawn(run); spawn(run); }`;

  test("a correct lock that checks its count of tries passes, and the verdict gives its bounds", () => {
    const verdict = explore(counting("while (held.swap(true)) assert(tries.add(1) >= 0)"), SMALL);
    expect(verdict).toMatchObject({ status: "passed", coverage: "bounded" });
    expect(verdict.explored.preemptionBound).toBeGreaterThanOrEqual(1);
    expect(verdict.explored.samples).toBeGreaterThan(10);
  });

  test("a broken one fails, with the fewest preemptions", () => {
    const { violation } = explore(
      counting("while (held.get()) tries.add(1); held.set(true)"),
      SMALL,
    );
    expect(violation).toMatchObject({ kind: "assertion", preemptions: 2 });
  });

  test("a server may count for ever", () => {
    const program = `const m = new Mutex(); let served = 0;
      function main() {
        spawn(() => { for (;;) { m.lock(); served++; m.unlock(); } }, { server: true });
        m.lock(); const seen = served; assert(served === seen); m.unlock();
      }`;
    expect(explore(program, SMALL)).toMatchObject({ status: "passed", coverage: "bounded" });
  });

  test("a spin that gives up only after a billion tries passes, as cut short", () => {
    const program = counting("for (let n = 0; n < 1e9 && held.swap(true); n++);");
    expect(explore(program, SMALL)).toMatchObject({
      status: "passed",
      explored: { cutShort: true },
    });
  });

  test("a race is still found", () => {
    const program = `let done = false; const tries = new Atomic(0);
      function main() { spawn(() => { while (!done) tries.add(1); }); tries.get(); done = true; }`;
    expect(explore(program, SMALL).violation.kind).toBe("data-race");
  });
});

describe.each([20, 100])("one reader among %i writers", (writers) => {
  const crowd = (setup, write, read, joins) => `${setup};
    function main() {
      const all = [];
      for (let i = 0; i < ${writers}; i++) all.push(spawn(() => { ${write} }));
      all.push(spawn(() => { ${read} }));
      ${joins ? "for (const thread of all) thread.join();" : ""}
    }`;

  test.each([true, false])("sees half of a write (joined: %s)", (joins) => {
    const program = crowd(
      "let a = 0, b = 0",
      "a = 1; b = -1;",
      "assert(a === 0 || b === -1);",
      joins,
    );
    const { violation } = explore(program, { allowRaces: true });
    expect(violation.kind).toBe("assertion");
    expect(violation.preemptions).toBeLessThanOrEqual(2);
  });

  test("sees the first of two stages", () => {
    const program = crowd(
      "let one = 0, two = 0; const m = new Mutex(), n = new Mutex()",
      "m.lock(); one = 1; m.unlock(); n.lock(); two = 2; n.unlock();",
      "m.lock(); const first = one; m.unlock(); if (!first) return; n.lock(); assert(two === 2); n.unlock();",
      true,
    );
    expect(explore(program).violation.kind).toBe("assertion");
  });
});

test("a verdict is the same every time", () => {
  const program = `let n = 0; const bump = () => { n++; };
    function main() { [spawn(bump), spawn(bump), spawn(bump)].forEach((t) => t.join()); assert(n > 1); }`;
  const first = explore(program);
  explore("function main() { [3, 1, 2].sort().map(String); }");
  expect(explore(program)).toEqual(first);
});
