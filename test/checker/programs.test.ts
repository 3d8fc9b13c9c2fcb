// Programs that one short cut or another gets wrong. The first line of each gives the right verdict.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { replayJob } from "../../checker";
import { explore, host, jobOf } from "./support";

const folder = path.join(__dirname, "programs");

describe.each(readdirSync(folder))("%s", (file) => {
  const text = readFileSync(path.join(folder, file), "utf8");
  const expected = /^\/\/ expect: (.+)/.exec(text)[1].split("|");
  const options = JSON.parse(/^\/\/ options: (.+)/m.exec(text)?.[1] ?? "{}");

  test.each([true, false])("with reductions: %s", (reductions) => {
    const { status, coverage, violation } = explore(text, { ...options, reductions });
    expect(expected).toContain(violation?.kind ?? status);
    if (!violation) return expect(coverage).toBe("exhaustive");
    const again = replayJob(jobOf(text, options), violation.replay, host);
    expect(again).toMatchObject({ diverged: false, violation });
  });
});

test("the plain search passes nothing that it has not searched to the end", () => {
  const text = "function main() { const a = new Atomic(0); while (a.add(1) >= 0); }";
  expect(explore(text, { reductions: false, maxStates: 100 }).status).toBe("inconclusive");
});

test("the thread that is said to starve is one that never finishes", () => {
  const text = readFileSync(path.join(folder, "live-periodic-work-starves.ts"), "utf8");
  for (const reductions of [true, false])
    expect(explore(text, { reductions }).violation.message).toMatch(/^Thread sysworkq never/);
});
