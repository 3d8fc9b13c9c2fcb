import { runJob, unfoldJob } from "../../checker";
import { loadExercises } from "../../exercises/load";
import { host, jobOf } from "./support";

const { scenario } = loadExercises().find(({ id }) => id === "be-the-scheduler").checks[0];

function hand(schedule, program = scenario.files[scenario.file], toBreak = {}, options = {}) {
  const source = { text: `const schedule = ${JSON.stringify(schedule)};` };
  const given = { ...scenario, files: { [scenario.file]: program }, toBreak };
  return runJob({ source, scenario: given, options }, host);
}

/** Every way through a board that has no cycle, with the position where it ends. */
function games({ positions }, at = 0, picks = []) {
  const { moves } = positions[at];
  if (moves.length === 0) return [{ picks, end: positions[at] }];
  return moves.flatMap(({ name, to }) => games({ positions }, to, [...picks, name]));
}

const twoLocks = `const [x, y] = [new Mutex(), new Mutex()];
  const both = (first, second) => { first.lock(); second.lock(); second.unlock(); first.unlock(); };
  function main() {
    spawn(() => both(x, y), { name: "left hand" });
    spawn(() => both(y, x), { name: "right hand" });
  }`;

test("the exercise's board has all 70 orders, and only the 6 without overlap end at 4", () => {
  const all = games(unfoldJob(jobOf(scenario.files[scenario.file]), host));
  expect(all).toHaveLength(70);
  expect(all.filter(({ end }) => !end.harm)).toHaveLength(6);
  for (const { picks, end } of all.filter((_, i) => i % 3 === 0))
    expect(hand(picks.join(" ")).status).toBe(end.harm ? "passed" : "failed");
});

test("marking agrees with the board on a program that can deadlock", () => {
  const all = games(unfoldJob(jobOf(twoLocks), host));
  expect(new Set(all.map(({ end }) => end.harm?.kind))).toEqual(new Set([undefined, "deadlock"]));
  for (const { picks, end } of all)
    expect(hand(picks, twoLocks).status).toBe(end.harm ? "passed" : "failed");
});

test("the harm must be of the kind that the check asks for", () => {
  const picks = ["left hand", "right hand", "left hand", "right hand"];
  expect(hand(picks, twoLocks, { kind: "deadlock" }).status).toBe("passed");
  expect(hand(picks, twoLocks, { kind: "assertion" }).violation.message).toContain(
    "not in the way",
  );
});

test("a pick of a blocked thread says what it waits for", () => {
  const picks = ["left hand", "left hand", "right hand", "right hand"];
  expect(hand(picks, twoLocks).violation.message).toContain(
    'Step 4 picks "right hand", which cannot go on: it waits for `y`',
  );
});

test("choices and spurious wake-ups can be picked", () => {
  const choosing = "function main() { assert(choose(3) !== 2); }";
  expect(["main:1", "main:2"].map((it) => hand(it, choosing).status)).toEqual(["failed", "passed"]);
  const waking = `const m = new Mutex(), c = new Condition(m); let ready = false;
    function main() {
      const A = spawn(() => { m.lock(); if (!ready) c.wait(); assert(ready); m.unlock(); });
      const B = spawn(() => { m.lock(); ready = true; c.signal(); m.unlock(); });
    }`;
  const options = { spuriousWakeups: 1 };
  const broken = games(unfoldJob(jobOf(waking, options), host)).filter(({ end }) => end.harm);
  expect(broken.length).toBeGreaterThan(0);
  expect(broken.every(({ picks }) => picks.includes("A:spurious"))).toBe(true);
  expect(hand(broken[0].picks, waking, {}, options).status).toBe("passed");
});

test("a program that never offers a pick, or does not compile, is refused with the reason", () => {
  const endless = "let n = 0; function main() { for (;;) n++; }";
  expect(unfoldJob(jobOf(endless), host).refusal.message).toContain("too long to play");
  expect(unfoldJob(jobOf("function main() {\n nope(); }"), host).refusal.line).toBe(2);
});
