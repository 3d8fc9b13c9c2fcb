// Merging steps must lose no outcome, under either policy.
import fc from "fast-check";
import { Search } from "../../checker/explore/search";
import { ExhaustiveSearch } from "../../checker/explore/exhaustive";
import { machineFor } from "../../checker/concurrent";
import { host } from "../checker/support";

const ANYWHERE = [
  "x = 1",
  "y = x + 1",
  "{ x++; y++; }",
  "s.give()",
  "t.start(1)",
  "t.stop()",
  "w.submit()",
  "w.cancel()",
  "busyWait(1)",
  "disableIrq(0)",
];
const IN_THREADS = [
  "{ m.lock(); x += 2; y = 0; m.unlock(); }",
  "if (s.take(1)) y = 5",
  "sleep(1)",
  "yieldNow()",
  "{ const key = irqLock(); x *= 2; irqUnlock(key); }",
];
const calls = (choices, maxLength) =>
  fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength }).map((it) => it.join("; "));

const programs = fc.record({
  config: fc.constantFrom(
    {},
    { cpus: 1 },
    { scheduling: "priority" },
    { scheduling: "priority", timeSlice: 1 },
    { scheduling: "priority", cpus: 2 },
  ),
  priority: fc.constantFrom(-1, 0, 1),
  first: calls([...ANYWHERE, ...IN_THREADS], 3),
  second: calls([...ANYWHERE, ...IN_THREADS], 2),
  handler: calls(ANYWHERE.slice(0, 5), 1),
});

/** The work item runs while the second thread is part of the way through its first step. */
const EMPTY_TURN = {
  config: { scheduling: "priority", timeSlice: 1 },
  priority: 0,
  first: "w.submit()",
  second: "x = 1; x++; y++",
  handler: "s.give()",
};

function textOf({ config, priority, first, second, handler }) {
  return `function main() { configure(${JSON.stringify(config)}); let x = 0, y = 0;
    const s = new Semaphore(0), m = new Mutex(), t = new Timer(() => { y = x; x = 3; }), w = new Work(() => { x = y + 7; });
    connectIrq(0, () => { ${handler} }); enableIrq(0); interrupt(0);
    spawn(() => { ${second} }, { priority: ${priority} }); ${first}; settle(); return x + " " + y; }`;
}

/** Every result that `main` can have. Each is a goal that the search records. */
function endings(text, merges) {
  const files = {
    s: `import { mustBePossible } from "racelab/checks"; export function run(main) { mustBePossible(true, main()); }`,
  };
  const scenario = { id: "a.b", entry: "main", files, file: "s", run: "run", args: [] };
  const mayUse = text.match(/\w+/g);
  const machine = machineFor({ source: { text }, scenario, options: { mayUse } }, host);
  return machine.attached(() => {
    const search = new Search(machine, host);
    const grain = () => (!merges ? "fine" : search.mergesLocks ? "locks" : "accesses");
    const { complete } = search.untilSound("exhaustive", () =>
      new ExhaustiveSearch(search, grain(), 1e6).run(),
    );
    expect(complete).toBe(true);
    return [...machine.runtime.goals].flatMap(([end, met]) => (met ? [end] : [])).sort();
  });
}

test("merged steps reach the same results as single ones", () => {
  fc.assert(
    fc.property(programs, (program) => {
      const text = textOf(program);
      const single = endings(text, false);
      expect(single.length).toBeGreaterThan(0);
      expect([text, endings(text, true)]).toEqual([text, single]);
    }),
    { seed: 4, numRuns: 30, endOnFailure: true, examples: [[EMPTY_TURN]] },
  );
});
