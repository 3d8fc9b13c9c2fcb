import fc from "fast-check";
import { BoundedSearch } from "../../checker/explore/bounded";
import { explore as exploreMachine } from "../../checker/explore/explore";
import { Search } from "../../checker/explore/search";
import { replay } from "../../checker/record/replay";
import { programs, recordingJob, toTypeScript } from "./generated-threads";
import { enumerate, explore, finalStates, host, onMachine } from "./support";

const seed = Number(process.env.SEED ?? 1);
const scale = Number(process.env.RUNS ?? 1);
const optionsOf = ({ cpus, spuriousWakeups }) => ({ cpus, spuriousWakeups });
const reduced = (machine) => exploreMachine(machine, host, 1e6);

/** Every state, one point at a time, with no step merged and no thread renumbered. */
function unreduced(machine, races = false) {
  const search = new Search(machine, host);
  machine.reset();
  const setup = { grain: "fine", budget: 5000, races, exactUpTo: Infinity };
  const { witness, complete } = new BoundedSearch(search, setup).run();
  return witness ? replay(search, witness, String) : { complete };
}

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

test("the reduced search finds what plain enumeration does", () => {
  let compared = 0;
  fc.assert(
    fc.property(programs({ threads: 2, length: 1 }), (program) => {
      const options = { allowRaces: true };
      const text = toTypeScript(program, false);
      let fewest = Infinity;
      const note = (driver) => driver.broken && (fewest = Math.min(fewest, driver.preemptions));
      if (!onMachine(text, options, (machine) => enumerate(machine, 400, note))) return;
      compared++;
      expect(explore(text, options).violation?.preemptions ?? Infinity).toBe(fewest);
      const plain = finalStates(recordingJob(program), (machine) => enumerate(machine, 1500));
      if (plain.result)
        expect(finalStates(recordingJob(program), reduced).states).toEqual(plain.states);
    }),
    { seed, numRuns: 60 * scale },
  );
  expect(compared).toBeGreaterThan(10);
});

test("merging steps and renumbering threads lose no final state", () => {
  let compared = 0;
  fc.assert(
    fc.property(programs({ threads: 2, length: 2, interrupts: true }), (program) => {
      const expected = finalStates(recordingJob(program), unreduced);
      if (!expected.result.complete) return;
      compared++;
      expect(finalStates(recordingJob(program), reduced).states).toEqual(expected.states);
    }),
    { seed, numRuns: 40 * scale },
  );
  expect(compared).toBeGreaterThan(10);
});

test("they change no verdict, on races and endless spinning either", () => {
  const seen = new Set();
  fc.assert(
    fc.property(programs({ threads: 3, length: 2, loops: true, interrupts: true }), (program) => {
      const text = toTypeScript(program, false);
      const harm = onMachine(text, optionsOf(program), unreduced);
      const expected = harm.complete
        ? onMachine(text, optionsOf(program), (machine) => unreduced(machine, true))
        : harm;
      if (!expected.found && !expected.complete) return;
      const { status, violation } = explore(text, optionsOf(program));
      seen.add(violation?.kind ?? status);
      expect(status).toBe(expected.found ? "failed" : "passed");
      expect(violation?.kind === "data-race").toBe(expected.found?.kind === "data-race");
      if (harm.found && harm.trace.cycleStart === undefined)
        expect(violation.preemptions).toBe(harm.preemptions);
    }),
    { seed, numRuns: 80 * scale },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(["passed", "deadlock", "data-race", "livelock", "assertion"]),
  );
});
