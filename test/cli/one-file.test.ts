import { readFileSync } from "node:fs";
import path from "node:path";
import { assertValidResult } from "../../grader/schemas";
import { folderWith, known, notebookOf, root } from "../grader/support";
import { racelab } from "./run";

const lostUpdate = readFileSync(path.join(root, "examples/lost-update.ts"), "utf8");
const folder = folderWith({
  "right.ipynb": notebookOf(known("isr-counter/solutions/atomic"), known("cdcl-solver/starter")),
  "wrong.ipynb": notebookOf(known("isr-counter/mistakes/bare-increment")),
  "cut.ipynb": '{"cells": [',
  "lost.ts": lostUpdate,
  "mended.ts": lostUpdate.replace("count === 2", "count > 0"),
});
const run = (...args: string[]) => racelab(folder, args);

test("check grades each exercise that the file answers", () => {
  const { status, stdout } = run("check", "right.ipynb", "--json");
  const result = JSON.parse(stdout);
  assertValidResult(result);
  expect(result).toMatchObject({ student: "right", exercises: [{ id: "isr-counter" }] });
  expect([status, result.score]).toEqual([0, result.maxScore]);
});

test("check fails an exercise that is asked for and not answered", () => {
  const { status, stdout } = run("check", "right.ipynb", "--exercise", "cdcl-solver", "--json");
  expect([status, JSON.parse(stdout).exercises[0].status]).toEqual([1, "missing"]);
});

test("a token from check replays", () => {
  const checked = run("check", "wrong.ipynb", "--json");
  const { violation } = JSON.parse(checked.stdout).exercises[0].checks.find((c) => c.violation);
  const replayed = run("replay", "wrong.ipynb", violation.replay);
  expect([checked.status, replayed.status]).toEqual([1, 1]);
  expect(replayed.stdout).toContain("this.count");
  expect(run("replay", "right.ipynb", violation.replay).status).toBe(0);
  expect(run("replay", "lost.ts", violation.replay).stderr).toContain("does not answer");
});

test("explore finds a lost update, and its token replays", () => {
  const { status, stdout } = run("explore", "lost.ts", "--json");
  const { violation } = JSON.parse(stdout);
  expect([status, violation.kind, violation.preemptions]).toEqual([1, "assertion", 1]);
  const replayed = run("replay", "lost.ts", violation.replay);
  expect(replayed.status).toBe(1);
  expect(replayed.stdout).toContain("an update was lost");
});

test("a bare race fails explore and its replay, unless races are allowed", () => {
  const { violation } = JSON.parse(run("explore", "mended.ts", "--json").stdout);
  expect(violation.kind).toBe("data-race");
  expect(run("replay", "mended.ts", violation.replay).status).toBe(1);
  expect(run("explore", "mended.ts", "--allow-races").status).toBe(0);
});

test.each([
  [["check", "absent.ts", "--json"], /absent\.ts.*no such file/],
  [["check", "cut.ipynb"], /cut\.ipynb.*cut short/],
  [["check", "lost.ts"], /answers no exercise/],
  [["check", "right.ipynb", "--exercise", "nope"], /no exercise "nope".*isr-counter/],
  [["explore", "right.ipynb"], /must be a \.ts file/],
  [["explore", "lost.ts", "--bogus"], /unknown option/],
  [["replay", "lost.ts", "nonsense"], /^racelab: .*token/i],
  [["grade", ".", "--out", "."], /another --out/],
  [["grade", ".", "--out", "out", "--jobs", "0"], /whole number/],
])("unusable input has status 2 and a message: %j", (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, ""]);
});

test.each(["check", "explore", "replay", "grade", "demo"])("%s --help has an example", (name) => {
  const { status, stdout } = run(name, "--help");
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Examples?:\\n  racelab ${name}`));
});
