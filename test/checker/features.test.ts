import { replayJob } from "../../checker";
import released from "./released-tokens.json";
import { explore, host, jobOf } from "./support";

const ALL = `import * as all from "racelab";`;

/** Each needs something that its text does not name, and breaks only if it gets it. */
const SPELT_OUT = {
  abort: `let a = 0, b = 0;
    function main() { const t = spawn(() => { a = 1; b = 1; }); t["ab" + "ort"](); assert(a === b); }`,
  expectHalt: `${ALL} let a = 0, b = 0;
    function main() {
      all["expect" + "Halt"](() => assert(a === b));
      spawn(() => { a = 1; b = 1; });
      panic();
    }`,
  uptime: `${ALL} function main() { sleep(10); assert(all["up" + "time"]() < 10); }`,
  currentThread: `${ALL} function main() {
      let own; const t = spawn(() => { own = all["current" + "Thread"](); });
      t.join(); assert(own !== t);
    }`,
  takeExpiries: `function main() {
      const done = new Semaphore(0), timer = new Timer(() => done.give());
      timer.start(1); done.take(); assert(timer["take" + "Expiries"]() === 0);
    }`,
  externally: `${ALL} function main() { all["extern" + "ally"](() => 1).then((n) => { assert(n === 0); }); }`,
};

test.each(Object.entries(SPELT_OUT))("%s works under a computed name", (_name, program) => {
  const { violation } = explore(program);
  expect(violation.kind).toBe("assertion");
  expect(replayJob(jobOf(program), violation.replay, host)).toMatchObject({
    diverged: false,
    violation,
  });
});

describe("a word that is only written", () => {
  const program = (word) => `const m = new Mutex(), log = [0, 0, 0]; let total = 0;
    const names = { ${word}: 1 };
    function worker(me) { log[me]++; log[me]++; sleep(2); m.lock(); total += names.${word}; m.unlock(); }
    function main() {
      new Timer().start(1, 1);
      [0, 1].map((me) => spawn(() => worker(me))).forEach((t) => t.join());
      assert(total === 2);
    }`;
  const plain = explore(program("other"));

  test.each([...Object.keys(SPELT_OUT), "Date"])("%s changes nothing", (word) => {
    expect(plain).toMatchObject({ status: "passed", coverage: "exhaustive" });
    expect(explore(program(word))).toEqual(plain);
  });
});

test.each(released)("a released token replays step for step: $name", ({ text, token, steps }) => {
  const { diverged, violation } = replayJob(jobOf(text), token, host);
  expect(diverged).toBe(false);
  expect(violation.trace.steps.map((step) => step.text)).toEqual(steps);
  expect(violation.replay).toBe(token);
});
