// Runs the autograder on the layout that Gradescope documents, in a scratch folder.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { racelab } from "../cli/run";
import { folderWith, known, notebookOf } from "../grader/support";

const ASSIGNMENT = `formatVersion: 1
exercises: [{ id: isr-counter, points: 10 }, { id: monitor-semaphore, points: 10 }]
questions: [{ id: why, points: 5 }]
due: 2027-02-01 23:59
timeZone: UTC
late: { percent: 10 }
extensions: { student-02: 2 days }
`;
const [ON_TIME, LATE] = ["2027-02-01T15:59:00.123456-08:00", "2027-02-01T16:00:30.000000-08:00"];
const RIGHT = known("isr-counter/solutions/atomic");
const WRONG = known("isr-counter/mistakes/bare-increment");
const semaphoreThat = (body) =>
  `class MonitorSemaphore { constructor() { ${body} } wait() {} signal() {} }`;
const HANGS = semaphoreThat(`/^(a+)+$/.test("${"a".repeat(60)}b");`);

const course = folderWith({ "lab.yaml": ASSIGNMENT });
const autograder = folderWith();
const at = (...names) => path.join(autograder, ...names);
const results = () => JSON.parse(fs.readFileSync(at("results/results.json"), "utf8"));

function build(...options) {
  const { status, stdout, stderr } = racelab(course, ["gradescope", "lab.yaml", ...options]);
  expect(stderr).toBe("");
  expect(status).toBe(0);
  execFileSync("unzip", ["-qo", path.join(course, "autograder.zip"), "-d", at("source")]);
  return stdout;
}

beforeAll(() => {
  expect(build()).toMatch(/points: +20\n[^]*questions: why/);
  execFileSync(at("source/setup.sh"), { env: { ...process.env, npm_config_prefer_offline: "1" } });
  fs.copyFileSync(at("source/run_autograder"), at("run_autograder"));
}, 900_000);

function start(files, { time = ON_TIME, student = "student-01" } = {}) {
  for (const name of ["submission", "results"]) {
    fs.rmSync(at(name), { recursive: true, force: true });
    fs.mkdirSync(at(name));
  }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at("submission", name), text);
  const users = [{ id: 1, name: "Synthetic", email: `${student}@example.org` }];
  fs.writeFileSync(at("submission_metadata.json"), JSON.stringify({ created_at: time, users }));
  return spawn(at("run_autograder"), { cwd: autograder, detached: true, stdio: "inherit" });
}

async function run(files, options?) {
  expect(await once(start(files, options), "close")).toEqual([0, null]);
  return results();
}

test("a wrong answer gets racelab's own marks, and its schedule as text", async () => {
  const { score, tests } = await run({ "lab.ipynb": notebookOf(WRONG) });
  fs.mkdirSync(path.join(course, "class"));
  fs.writeFileSync(path.join(course, "class/student-01.ipynb"), notebookOf(WRONG));
  racelab(course, ["grade", "class", "--assignment", "lab.yaml", "--out", "out", "--no-pdf"]);
  const file = path.join(course, "out/students/student-01/result.json");
  expect(score).toBe(JSON.parse(fs.readFileSync(file, "utf8")).score);
  expect(tests.map(({ visibility }) => visibility)).toEqual([
    "visible",
    "after_published",
    "visible",
  ]);
  expect(tests.reduce((sum, test) => sum + test.max_score, 0)).toBeCloseTo(20);
  expect(tests[0]).toMatchObject({ status: "failed", output_format: "text" });
  expect(tests[0].output).toMatch(/writes count.*this.count/);
  expect(tests[2].output).toContain("No answer was found");
});

test("lateness comes from the time stamp, and an extension excuses it", async () => {
  const late = await run({ "a.ts": RIGHT }, { time: LATE });
  expect(late).toMatchObject({ score: 8, output: expect.stringContaining("after the due date") });
  expect((await run({ "a.ts": RIGHT }, { time: LATE, student: "student-02" })).score).toBe(10);
});

test("a file that cannot be read is no silent zero", async () => {
  const { score, output } = await run({ "lab.ipynb": notebookOf(RIGHT).slice(0, 40) });
  expect({ score, output }).toEqual({
    score: 0,
    output: expect.stringMatching(/^NEEDS REVIEW[^]*lab.ipynb/),
  });
});

test("a run that is killed leaves the marks so far", async () => {
  const child = start({ "a.ts": RIGHT, "b.ts": HANGS });
  const ended = once(child, "close");
  const isHalfWay = () => fs.existsSync(at("results/results.json")) && results().score === 10;
  while (child.exitCode === null && !isHalfWay()) await sleep(20);
  process.kill(-child.pid, "SIGKILL");
  await ended;
  expect(results()).toMatchObject({ score: 10, output: expect.stringMatching(/^NEEDS REVIEW/) });
  expect(results().tests[2].name).toMatch(/needs review/);
});

/** The most that a process has ever had resident, added to the same for its children, in MB. */
function peaksOf(pid) {
  try {
    const [, peak] = /VmHWM:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"));
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g);
    return (children ?? []).reduce((sum, child) => sum + peaksOf(child), peak / 1024);
  } catch {
    return 0;
  }
}

test("an answer that fills the memory stays within 768 MB", async () => {
  const hoards = semaphoreThat(
    "this.all = []; for (let i = 0; i < 99; i++) this.all.push(new Array(2e6));",
  );
  const child = start({ "a.ts": RIGHT, "b.ts": hoards });
  let peak = 0;
  for (; child.exitCode === null; await sleep(50)) peak = Math.max(peak, peaksOf(child.pid));
  expect(results().score).toBe(10);
  expect(results().extra_data.needs_review).toEqual([expect.stringContaining("384 MB")]);
  expect(peak).toBeGreaterThan(384);
  expect(peak).toBeLessThan(768);
});

test("it ends by itself before Gradescope's time-out", async () => {
  build("--minutes", "0.03");
  const { output, tests } = await run({ "b.ts": HANGS });
  expect(output).toMatch(/^NEEDS REVIEW/);
  expect(tests[1].name).toMatch(/needs review/);
});

test("it does not write over another zip", () => {
  const { status, stderr } = racelab(course, ["gradescope", "lab.yaml", "--out", "lab.yaml"]);
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining("no earlier autograder"),
  });
});
