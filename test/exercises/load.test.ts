import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercise, loadExercises } from "../../exercises/load";

const scratch = mkdtempSync(path.join(tmpdir(), "racelab-exercises-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const manifest = `formatVersion: 1
title: Café
entry: double
mayUse: [Mutex]
options: { cpus: 1, allowRaces: true }
checks:
  - id: small
    name: Small numbers
    points: 1.5
    scenario: scenarios.ts#small
    args: [3]
    options: { cpus: 2 }
`;
const heldBack = `formatVersion: 1
checks:
  - { id: big, name: Big, points: 1, requires: [small], scenario: scenarios.ts#big, args: [987654] }
`;

/** Writes a course of one exercise, `double`. A change of `null` leaves the file out. */
function course(changes = {}) {
  const root = mkdtempSync(path.join(scratch, "my course "));
  const files = {
    "exercise.yaml": manifest,
    "lesson.md": "Double it.\n",
    "starter.ts": "function double() {}\n",
    "scenarios.ts": 'import {\n  same,\n} from "../common/compare";\nexport function small() {}\n',
    "../common/compare.ts": "export const same = Object.is;\n",
    "held-back/checks.yaml": heldBack,
    "held-back/scenarios.ts": 'import "../scenarios";\nexport function big() { /* secret */ }\n',
    ...changes,
  };
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, "double", name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (content !== null) writeFileSync(file, content);
  }
  return root;
}

const load = (changes?) => loadExercise(path.join(course(changes), "double"));
const edit = (from, to) => ({ "exercise.yaml": manifest.replace(from, to) });

test("an instructor's exercises follow the built-in ones, each once", () => {
  const root = course();
  const builtIn = loadExercises().map(({ id }) => id);
  expect(builtIn).toEqual(
    expect.arrayContaining(["cdcl-solver", "isr-counter", "monitor-semaphore"]),
  );
  const all = loadExercises([root, path.join(root, "double")]);
  expect(all.map(({ id }) => id)).toEqual([...builtIn, "double"]);
});

test("a check gets the exercise's options under its own, and the files that it imports", () => {
  const [small, big] = load().checks;
  expect(small).toMatchObject({ points: 1.5, heldBack: false, requires: [] });
  expect(small.options).toEqual({ mayUse: ["Mutex"], cpus: 2, allowRaces: true });
  expect(small.scenario).toMatchObject({
    id: "double.small",
    entry: "double",
    run: "small",
    args: [3],
  });
  expect(Object.keys(small.scenario.files).sort()).toEqual(["compare", "scenarios"]);
  expect(small.scenario.files.scenarios).toContain('} from "./compare";');

  expect(big).toMatchObject({ heldBack: true, requires: ["small"] });
  expect(big.scenario.files[big.scenario.file]).toContain('import "./scenarios-2";');
  expect(big.scenario.files["scenarios-2"]).toBe(small.scenario.files.scenarios);
});

test("without held-back/, every exercise keeps its public checks as they were, and no others", () => {
  const copy = path.join(scratch, "released");
  const secret = ["held-back", "solutions", "mistakes"];
  const filter = (file) => !secret.includes(path.basename(file));
  cpSync(path.join(__dirname, "../../exercises"), copy, { recursive: true, filter });
  for (const { id, checks } of loadExercises()) {
    const released = loadExercise(path.join(copy, id));
    expect(released.checks).toEqual(checks.filter((check) => !check.heldBack));
  }
});

test.each([
  ["a byte-order mark and CRLF", `\uFEFF${manifest.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${manifest}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${manifest}`, "utf16le").swap16()],
])("reads %s", (_, content) => {
  expect(load({ "exercise.yaml": content })).toMatchObject({
    title: "Café",
    checks: load().checks,
  });
});

test.each([
  [edit("title: Café\n", ""), "exercise.yaml: title is missing"],
  [edit("1.5", "1,5"), "exercise.yaml: checks[0].points must be number"],
  [edit("cpus: 2", "cpu: 2"), "checks[0].options.cpu is not a field (the fields are sequential,"],
  [edit("id: small", "id: Small"), "checks[0].id may hold only lower-case letters"],
  [edit("#small", ""), "checks[0].scenario must name a file and a function"],
  [edit("#small", "#smal"), "checks[0].scenario names smal, which scenarios.ts does not export"],
  [edit("scenarios.ts", "other.ts"), "checks[0].scenario names other.ts, which does not exist"],
  [edit("scenarios.ts#small", "held-back/scenarios.ts#big"), "held-back/ is kept from students"],
  [
    edit("args: [3]", "requires: [big]"),
    'checks[0].requires names "big", which is no earlier check',
  ],
  [edit("id: small", "id: big"), 'checks.yaml: checks[0].id "big" is taken'],
  [edit("formatVersion: 1", "formatVersion: 2"), "formatVersion 2 needs a newer racelab"],
  [edit("[Mutex]", "[Mutex"), /exercise\.yaml: is not valid YAML.*line \d/],
  [{ "exercise.yaml": "" }, "exercise.yaml: must hold fields"],
  [{ "exercise.yaml": Buffer.from(manifest, "latin1") }, "exercise.yaml: is not UTF-8"],
  [{ "exercise.yaml": null }, "exercise.yaml: does not exist"],
  [{ "lesson.md": null }, "lesson.md: does not exist"],
  [{ "held-back/checks.yaml": null }, "checks.yaml: does not exist"],
  [{ "../common/compare.ts": null }, 'scenarios.ts: imports "../common/compare", but'],
])("names the file and the cause (%#)", (changes, message) => {
  expect(() => loadExercises([course(changes)])).toThrow(message);
});

test("refuses a folder without exercises, a name that is no id, and an id that is taken", () => {
  expect(() => loadExercises([path.join(course(), "common")])).toThrow("has no exercise.yaml");
  expect(() => loadExercises([path.join(scratch, "nowhere")])).toThrow("nowhere: does not exist");
  expect(() => loadExercise(course())).toThrow("the folder's name is the exercise's id");
  expect(() => loadExercises([course(), course()])).toThrow("has the same id as");
});

test("known answers declare their verdicts in comments", () => {
  const exercise = load({
    "solutions/a.ts": "// @unbounded\n",
    "mistakes/b.ts":
      "// Why.\r\n// @caught-by big wrong-result\r\n// @earns small\r\n// @slip @stuck\r\n",
  });
  expect(loadKnownAnswers(exercise)).toMatchObject([
    { role: "starter", earns: [] },
    { role: "solution", name: "solutions/a.ts", unbounded: true },
    {
      role: "mistake",
      caughtBy: [{ check: "big", kind: "wrong-result" }],
      earns: ["small"],
      sorts: ["slip", "stuck"],
    },
  ]);
});

test.each([
  ["", "b.ts: a mistake needs a line"],
  ["// @caught-by huge deadlock", '"huge" where it needs one of small, big'],
  ["// @caught-by big hang", '"hang" where it needs one of assertion, deadlock'],
  ["// @junk\n// @slip", "@junk cannot be combined"],
  ["// @unbounded", "@unbounded does not belong in a mistake"],
])("a mistake declared as %j is refused, but does not stop grading", (text, message) => {
  const exercise = load({ "mistakes/b.ts": text });
  expect(() => loadKnownAnswers(exercise)).toThrow(message);
});
