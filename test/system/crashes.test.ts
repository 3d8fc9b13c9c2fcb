// Whatever stops a run, the same command carries on to the same bytes. These need Linux's /proc.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { RACY, RIGHT, snapshot, tally, WRONG } from "../batch/course";
import { racelab } from "../cli/run";
import { folderWith, root } from "../grader/support";

const answers = [RIGHT, RACY, WRONG, RIGHT, RACY, WRONG];
const submissions = Object.fromEntries(
  answers.map((text, i) => [`s${i}.ts`, text.replace("n = 0;", `n = 0; own${i} = 0;`)]),
);
const source = folderWith(submissions);
const folder = folderWith({
  ...tally,
  // Dies with its nth file written, and not yet in place.
  "die.js": `const fs = require("node:fs/promises"), { rename } = fs;
    let left = Number(process.env.DIE_AT);
    fs.rename = (...names) => --left ? rename(...names) : process.kill(process.pid, "SIGKILL");`,
});
const cli = path.join(root, "dist/cli/main.js");
const argsFor = (out: string, ...more: string[]) => [
  ...["grade", source, "--exercises", "own", "--out", out],
  ...(more.length > 0 ? more : ["--no-pdf", "--jobs", "1"]),
];
const filesIn = (out: string) => snapshot(path.join(folder, out));

function start(args: string[]) {
  const child = spawn(process.execPath, [cli, ...args], { cwd: folder });
  const run = { child, output: "", ended: once(child, "exit").then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => (run.output += text));
  return run;
}

function proc(pid: number | string, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function childrenOf(parent: number, command: RegExp) {
  return readdirSync("/proc")
    .filter((pid) => new RegExp(`^PPid:\\s+${parent}$`, "m").test(proc(pid, "status")))
    .filter((pid) => command.test(proc(pid, "cmdline")))
    .map(Number);
}

async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 12_000) throw new Error(`It never happened: ${condition}`);
    await sleep(10);
  }
}

let clean: Record<string, string>;
beforeAll(() => {
  expect(racelab(folder, argsFor("clean", "--no-pdf", "--jobs", "2")).status).toBe(0);
  clean = filesIn("clean");
});
afterEach(() => expect(snapshot(source)).toEqual(submissions));

test("killed again and again, it leaves only whole files, and gets there", () => {
  let kills = 0;
  for (let status = null; status !== 0; kills++) {
    const env = { ...process.env, DIE_AT: String(9 + kills) };
    const command = ["--require", "./die.js", cli, ...argsFor("killed")];
    const run = spawnSync(process.execPath, command, { cwd: folder, env, stdio: "ignore" });
    status = run.status;
    expect(run.signal ?? status).toBe(status === 0 ? 0 : "SIGKILL");
    expect(clean).toMatchObject(filesIn("killed"));
  }
  expect(kills).toBeGreaterThan(3);
  expect(filesIn("killed")).toEqual(clean);
  expect(readdirSync(path.join(folder, "killed/.racelab/scratch"))).toEqual([]);
});

test.each([0, 4, 16])(
  "a disk that takes %i blocks a file stops the run, and costs no mark",
  (blocks) => {
    const out = `full-${blocks}`;
    const command = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, cli];
    const run = spawnSync("sh", [...command, ...argsFor(out)], { cwd: folder, encoding: "utf8" });
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringMatching(/Cannot write .*\n.*carries on/),
    ]);
    expect(clean).toMatchObject(filesIn(out));
    expect(existsSync(path.join(folder, out, "grades.csv"))).toBe(false);
    if (blocks !== 4) return;
    racelab(folder, argsFor(out));
    expect(filesIn(out)).toEqual(clean);
  },
);

test("the results are the same on a machine with five times as much work as cores", () => {
  // Each also ends by itself, should this process be killed first.
  const spin = "const parent = process.ppid; while (process.ppid === parent);";
  const load = Array.from({ length: 4 * availableParallelism() }, () =>
    spawn(process.execPath, ["-e", spin], { stdio: "ignore" }),
  );
  try {
    expect(racelab(folder, argsFor("loaded", "--no-pdf", "--jobs", "3")).status).toBe(0);
  } finally {
    for (const child of load) child.kill("SIGKILL");
  }
  expect(filesIn("loaded")).toEqual(clean);
});

test("a second run is turned away, and a killed worker is replaced", async () => {
  const first = start(argsFor("shared"));
  await until(() => childrenOf(first.child.pid, /child\.js/).length > 0);
  first.child.kill("SIGSTOP");
  const second = racelab(folder, argsFor("shared"));
  process.kill(childrenOf(first.child.pid, /child\.js/)[0], "SIGKILL");
  first.child.kill("SIGCONT");
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining("Another racelab")]);
  expect(await first.ended).toBe(0);
  expect(filesIn("shared")).toEqual(clean);
});

test("a killed browser is replaced, and a killed grader leaves none behind", async () => {
  const args = argsFor("clean", "--jobs", "1");
  const pdfs = () => Object.keys(filesIn("clean")).filter((name) => name.endsWith(".pdf"));
  const pdfOf = (student: string) => path.join(folder, "clean/students", student, "feedback.pdf");
  const hasPdfs = (count: number) => () =>
    answers.filter((_, i) => existsSync(pdfOf(`s${i}`))).length >= count;

  const killed = start(args);
  await until(hasPdfs(1));
  const [orphan] = childrenOf(killed.child.pid, /chrom/i);
  killed.child.kill("SIGKILL");
  try {
    await until(() => proc(orphan, "cmdline") === "");
  } finally {
    if (proc(orphan, "cmdline") !== "") process.kill(orphan, "SIGKILL");
  }

  const run = start(args);
  await until(hasPdfs(pdfs().length + 1));
  process.kill(childrenOf(run.child.pid, /chrom/i)[0], "SIGKILL");
  expect(await run.ended).toBe(0);
  expect(pdfs()).toHaveLength(answers.length + 1);
  for (const name of pdfs()) expect(filesIn("clean")[name]).toMatch(/^%PDF-[^]*%%EOF\s*$/);
  expect(filesIn("clean")).toMatchObject(clean);
});
