// A real Redis on loopback, and real workers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { folderWith, known, root } from "../grader/support";

const ANSWERS = ["solutions/atomic", "mistakes/bare-increment", "mistakes/get-then-set"];
const folder = folderWith(
  Object.fromEntries(
    ANSWERS.map((name, index) => [`class/student-0${index + 1}.ts`, known(`isr-counter/${name}`)]),
  ),
);
const PASSWORD = "only-for-this-test";
const started = [];
let port;
let url;

function start(command, args) {
  // In a group of its own, so that it can be frozen or killed with its sandbox, as a host would be.
  const child = spawn(command, args, { cwd: folder, detached: true });
  const ended = once(child, "close").then(([status]) => status);
  const self = {
    output: "",
    ended,
    signal: (name) => child.exitCode ?? child.signalCode ?? process.kill(-child.pid, name),
    async says(pattern) {
      while (!pattern.test(self.output)) {
        const more = new Promise((resolve) => (heard = () => resolve("more")));
        if ((await Promise.race([more, ended])) !== "more") throw new Error(self.output);
      }
    },
  };
  let heard = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => ((self.output += chunk), heard()));
  }
  started.push(self);
  return self;
}

const racelab = (args, home = root) =>
  start(process.execPath, [path.join(home, "dist/cli/main.js"), ...args]);
const grade = (out, ...more) => racelab(["grade", "class", "--out", out, "--no-pdf", ...more]);
const worker = (home?) => racelab(["worker", "--queue", url, "--jobs", "1", "--verbose"], home);

async function startRedis() {
  const options = ["--port", `${port}`, "--bind", "127.0.0.1", "--requirepass", PASSWORD];
  const redis = start("redis-server", [...options, "--save", ""]);
  await redis.says(/Ready to accept/);
  return redis;
}

function results(out) {
  const students = fs.readdirSync(path.join(folder, out, "students"));
  const files = ["grades.csv", ...students.map((name) => `students/${name}/result.json`)];
  return files.map((file) => fs.readFileSync(path.join(folder, out, file), "utf8"));
}

beforeEach(async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  port = probe.address().port;
  url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  await once(probe.close(), "close");
});

afterEach(() => Promise.all(started.splice(0).map((each) => (each.signal("SIGKILL"), each.ended))));

test("the results are a local run's, though a worker dies mid-job and Redis loses everything", async () => {
  expect(await grade("local").ended).toBe(0);
  const redis = await startRedis();
  const doomed = worker();
  const grader = grade("queued", "--queue", url);

  // Its first job needs a sandbox to start, so the kill comes long before the verdict.
  await doomed.says(/: started/);
  doomed.signal("SIGKILL");
  await doomed.ended;
  expect(doomed.output).not.toMatch(/: (passed|failed)/);
  const [lost] = /^\S+: started/m.exec(doomed.output);

  // Every student has that check, so the last to start is the one that the dead worker had.
  const survivor = worker();
  await survivor.says(new RegExp(`(${lost}[^]*){${ANSWERS.length}}`));
  survivor.signal("SIGSTOP");
  redis.signal("SIGKILL");
  await redis.ended;
  await grader.says(/cannot be reached/);
  await startRedis();
  survivor.signal("SIGCONT");

  expect(await grader.ended).toBe(0);
  expect(results("queued")).toHaveLength(ANSWERS.length + 1);
  expect(results("queued")).toEqual(results("local"));
  expect(grader.output + survivor.output).not.toContain(PASSWORD);
  survivor.signal("SIGTERM");
  expect(await survivor.ended).toBe(0);
});

test("a worker with another version of the exercises refuses the jobs", async () => {
  const other = folderWith();
  for (const name of ["package.json", "dist", "exercises", "schemas"]) {
    fs.cpSync(path.join(root, name), path.join(other, name), { recursive: true });
  }
  fs.symlinkSync(path.join(root, "node_modules"), path.join(other, "node_modules"));
  fs.appendFileSync(path.join(other, "exercises/isr-counter/rules.ts"), "export const x = 1;");

  await startRedis();
  const stranger = worker(other);
  const grader = grade("refused", "--queue", url);
  expect(await grader.ended).toBe(2);
  expect(grader.output).toMatch(/refuses these jobs[^]*has another version/);
  expect(stranger.output).toMatch(/Refusing the jobs/);
  expect(stranger.output).not.toMatch(/started/);
  expect(fs.existsSync(path.join(folder, "refused/grades.csv"))).toBe(false);
});

test("a server that is not there, or a wrong password, is named at once", async () => {
  const early = worker();
  expect(await early.ended).toBe(2);
  expect(early.output).toContain(`Cannot use the queue at redis://127.0.0.1:${port}`);
  await startRedis();
  const wrong = racelab(["worker", "--queue", url.replace(PASSWORD, "wrong")]);
  expect(await wrong.ended).toBe(2);
  expect(wrong.output).toMatch(/WRONGPASS/);
});
