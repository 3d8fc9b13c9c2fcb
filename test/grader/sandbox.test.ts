import { spawnSync } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { permissionFlags } from "../../grader/isolation/launch";
import { isVerdict } from "../../grader/isolation/validate";
import { Sandbox } from "../../grader/sandbox";
import { folderWith, root } from "./support";

const program = (body: string) => ({
  source: { text: `function main() {\n${body}\n}` },
  options: {},
});
const FINE = program("assert(true);");
const NEVER_ENDS = program(`/^(a+)+$/.test("${"a".repeat(60)}b");`);

const sandbox = new Sandbox({ heapMb: 128 });
afterAll(() => sandbox.close());

test("jobs that overlap each get their own verdict", async () => {
  const verdicts = await Promise.all(
    [program("assert(false);"), FINE].map((job) => sandbox.run(job)),
  );
  expect(verdicts).toMatchObject([
    { violation: { kind: "assertion", line: 2 } },
    { status: "passed" },
  ]);
});

test.each([{}, { sequential: true }])(
  "ordinary code means the same under lockdown: %j",
  async (options) => {
    const { source } = program(`let n = 2;
      while (n-->0); // --> import(
      let m = 1;
      assert(0<!--m);
      const store = { import(x) { return x; }, $import(x) { return x; }, eval(x) { return x; } };
      assert(store.import(1) + store["$import"](1) + store.eval(1) === 3);
      assert(/(?<import>a)-->/.exec("a-->").groups.import === "a");
      assert(\`import(\${m}<!--\`.length === 12);
      assert("a-->b<!--import(".length === 16 && n === -1);
      class Full extends Error { constructor() { super(); this.name = "Full"; this.message = "m"; } }
      assert(String(new Full()) === "Full: m");
      const table: any = {};
      table.constructor = table.valueOf = 1;
      assert(new Float64Array([0.5])[0] === 0.5);`);
    expect(await sandbox.run({ source, options })).toMatchObject({ status: "passed" });
  },
);

test("the process may read the checker, but no exercise, and may not write", () => {
  const attempt = (call: string, file: string) => {
    const script = `try { fs.${call}(${JSON.stringify(file)}, "utf8"); console.log("ok") }
      catch (error) { console.log(error.code) }`;
    return spawnSync(process.execPath, [...permissionFlags(), "-e", script])
      .stdout.toString()
      .trim();
  };
  const solution = path.join(root, "exercises/isr-counter/solutions/atomic.ts");
  expect(attempt("readFileSync", path.join(root, "dist/checker/job.js"))).toBe("ok");
  expect(attempt("readFileSync", solution)).toBe("ERR_ACCESS_DENIED");
  expect(attempt("writeFileSync", path.join(folderWith(), "x"))).toBe("ERR_ACCESS_DENIED");
});

test("running out of heap is a limit violation, and the next job runs", async () => {
  const verdict = await sandbox.run(
    program("[1, 2, 3].map(() => new Array(8_000_000).fill(0.5));"),
  );
  expect(verdict.violation).toMatchObject({
    kind: "limit",
    message: expect.stringContaining("128 MB"),
  });
  expect((await sandbox.run(FINE)).status).toBe("passed");
});

test("the watchdog gives no verdict, and names the line", async () => {
  const impatient = new Sandbox();
  await impatient.run(FINE);
  impatient["limits"].silenceMs = 1000;
  const outcome = await impatient["child"].ask({ job: NEVER_ENDS, memoryMb: 128 }, {});
  await impatient.close();
  expect(impatient["explain"](outcome, NEVER_ENDS)).toMatch(/too long, at line 2/);
});

(process.platform === "linux" ? test : test.skip)(
  "a process that is kept waiting for a core is not stopped",
  async () => {
    const patient = new Sandbox();
    await patient.run(FINE);
    patient["limits"].silenceMs = 2000;
    const handle = patient["child"];
    handle["child"].kill("SIGSTOP");
    const outcome = handle.ask({ job: FINE, memoryMb: 128 }, {});
    await sleep(3500);
    handle["child"].kill("SIGCONT");
    expect(await outcome).toMatchObject({ type: "done", value: { status: "passed" } });

    // One that never gets a core is stopped in the end.
    patient["limits"].silenceMs = 100;
    handle["child"].kill("SIGSTOP");
    expect(await handle.ask({ job: FINE, memoryMb: 128 }, {})).toEqual({ type: "watchdog" });
    await patient.close();
  },
);

test("a process that is killed from outside is replaced, and the job tried again", async () => {
  const verdict = sandbox.run(FINE);
  sandbox["child"]["child"].kill("SIGKILL");
  expect((await verdict).status).toBe("passed");
});

test("an abort stops the job, and the sandbox lives on", async () => {
  const stopped = sandbox.run(NEVER_ENDS, { signal: AbortSignal.timeout(200) });
  await expect(stopped).rejects.toMatchObject({ name: "TimeoutError" });
  expect((await sandbox.run(FINE)).status).toBe("passed");
});

test("a broken scenario is not held against the answer", async () => {
  const scenario = { id: "a.b", entry: "main", files: { s: "(" }, file: "s", run: "run", args: [] };
  const verdict = await sandbox.run({ ...FINE, scenario });
  expect(verdict).toMatchObject({ status: "inconclusive", note: expect.stringContaining("fault") });
});

test("a reply that is not a coherent verdict is not believed", () => {
  const passed = { status: "passed", coverage: "exhaustive" };
  const violation = { kind: "assertion", message: "No." };
  expect(isVerdict(passed)).toBe(true);
  expect(isVerdict({ ...passed, status: "failed", violation })).toBe(true);
  for (const change of [
    { status: "great" },
    { status: "failed" },
    { violation },
    { status: "failed", violation: { ...violation, kind: "other" } },
    { status: "failed", violation: { ...violation, trace: {} } },
  ]) {
    expect(isVerdict({ ...passed, ...change })).toBe(false);
  }
});
