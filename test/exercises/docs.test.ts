import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { loadExercise } from "../../exercises/load";
import { exercises, run } from "./run";

const page = readFileSync(path.join(__dirname, "../../docs/exercises.md"), "utf8");
const block = (language) => page.match(new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``))[1];

test("the page's example is an exercise that tells right from wrong", () => {
  const scratch = mkdtempSync(path.join(tmpdir(), "racelab-docs-"));
  const folder = path.join(scratch, "counter");
  mkdirSync(folder);
  const files = {
    "exercise.yaml": block("yaml").replace(
      /clients:\n.*/,
      "scenario: scenarios.ts#increments\n    args: [2]",
    ),
    "scenarios.ts": block("ts"),
    "lesson.md": "",
    "starter.ts": "",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  const [{ scenario, options }] = loadExercise(folder).checks;
  rmSync(scratch, { recursive: true });

  const status = (add) => {
    const text = `class Counter { m = new Mutex(); n = 0; add() { ${add} } read() { return this.n; } }`;
    return run({ source: { text }, scenario, options }).status;
  };
  expect(status("this.m.lock(); this.n++; this.m.unlock();")).toBe("passed");
  expect(status("this.n++;")).toBe("failed");
});

test.each(exercises)("the page lists the points of $id", ({ id, checks }) => {
  const points = (heldBack) =>
    checks
      .filter((check) => check.heldBack === heldBack)
      .reduce((sum, check) => sum + check.points, 0);
  expect(page).toMatch(new RegExp(`\`${id}\`.*\\| ${points(false)} +\\| ${points(true)} +\\|`));
});
