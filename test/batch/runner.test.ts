import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Cache } from "../../grader/batch/cache";
import { CachingRunner } from "../../grader/batch/runner";
import { Sandbox, type SandboxVerdict } from "../../grader/sandbox";
import { folderWith } from "../grader/support";

const jobOf = (body: string) => ({ source: { text: `function main() { ${body} }` }, options: {} });
const sandbox = new Sandbox();
afterAll(() => sandbox.close());

function runnerIn(folder: string, inner = sandbox) {
  return new CachingRunner(inner, new Cache<SandboxVerdict>(path.join(folder, "cache"), folder));
}

test("a job runs once, whether it is asked for meanwhile or in a later run", async () => {
  const folder = folderWith();
  const [first, later] = [runnerIn(folder), runnerIn(folder)];
  const job = jobOf("assert(false);");
  const [a, b] = await Promise.all([first.run(job), first.run(job)]);
  expect([b, await later.run(job)]).toEqual([a, a]);
  // Another line number, or another option, is another verdict.
  const moved = await later.run({ ...job, source: { ...job.source, origins: [{ line: 9 }] } });
  await later.run({ ...job, options: { allowRaces: true } });
  expect([a.violation.line, moved.violation.line]).toEqual([1, 9]);
  expect([first.counts, later.counts]).toEqual([
    { run: 1, reused: 1 },
    { run: 2, reused: 1 },
  ]);
});

test("a damaged verdict is not believed", async () => {
  const folder = folderWith();
  const runner = runnerIn(folder);
  await runner.run(jobOf("assert(false);"));
  const names = readdirSync(folder, { recursive: true }) as string[];
  const file = path.join(folder, names.sort((a, b) => b.length - a.length)[0]);
  writeFileSync(file, readFileSync(file, "utf8").replace('"failed"', '"passed"'));
  expect((await runner.run(jobOf("assert(false);"))).status).toBe("failed");
  expect(runner.counts.run).toBe(2);
});

test("a stop by the watchdog is not kept", async () => {
  const folder = folderWith();
  const impatient = new Sandbox({ silenceMs: 1 });
  expect((await runnerIn(folder, impatient).run(jobOf(""))).status).toBe("inconclusive");
  await impatient.close();
  expect((await runnerIn(folder).run(jobOf(""))).status).toBe("passed");
});
