import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercise, loadExercises } from "../../exercises/load";
import { stripCode } from "../../exercises/solution-markers";
import { plainAssignment } from "../../grader/assignment";
import { releasedNotebooks } from "../../notebooks/release/notebooks";
import { racelab } from "../cli/run";
import { folderWith, root } from "../grader/support";
import { fileWith, gate } from "./support";

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile());

function succeed(cwd, ...args) {
  const { status, stdout, stderr } = racelab(cwd, args);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

describe("racelab new", () => {
  const home = folderWith();
  beforeAll(() => succeed(home, "new", "mine/mutex"));

  test("makes an exercise that is verified, mutants and all", () => {
    expect(succeed(home, "verify", "--exercises", "mine", "--jobs", "1")).toMatch(/0 unexplained/);
    expect(loadExercise(path.join(home, "mine/mutex")).entry).toBe("MyMutex");
  });

  test("gives an editor racelab's types", () => {
    const wrong =
      'import { fail } from "racelab/checks"; import { sleep } from "racelab";\nfail(1, ""); sleep("");';
    fs.writeFileSync(path.join(home, "mine/mutex/wrong.ts"), wrong);
    const tsc = [path.join(root, "node_modules/typescript/bin/tsc"), "-p", "mine/mutex"];
    const { stdout } = spawnSync(process.execPath, tsc, { cwd: home, encoding: "utf8" });
    expect(stdout.trim().split("\n")).toEqual(
      Array(2).fill(expect.stringMatching(/wrong\.ts\(2,.*TS2345/)),
    );
  });

  test.each([
    ["mine/mutex", "not empty"],
    ["My Gate", "lower-case"],
    ["isr-counter", "built-in"],
  ])("refuses %s", (folder, cause) => {
    expect(racelab(home, ["new", folder])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

test("the example in docs/authoring.md does what it says", () => {
  const guide = fs.readFileSync(path.join(root, "docs/authoring.md"), "utf8");
  const files = [...guide.matchAll(/^`([\w./-]+)`[^\n]*:\n\n```\w+\n([^]*?)```$/gm)];
  const home = folderWith(Object.fromEntries(files.map(([, name, text]) => [name, text])));
  const commands = guide.slice(guide.indexOf("## An example")).match(/^racelab .*/gm);
  expect(commands.map((command) => command.split(" ")[1])).toEqual(["verify", "release", "grade"]);
  const handIn = (student, file) =>
    fs.cpSync(path.join(home, file), path.join(home, "submissions", student + path.extname(file)));
  for (const command of commands) {
    if (command.includes("grade")) {
      handIn("idle", "lab1/lab1.ipynb");
      handIn("right", "exercises/tickets/starter.ts");
      handIn("wrong", "exercises/tickets/mistakes/get-then-set.ts");
    }
    succeed(
      home,
      ...command.split(" ").slice(1),
      ...(command.includes("grade") ? ["--no-pdf", "--jobs", "1"] : []),
    );
  }
  const result = (student) =>
    JSON.parse(fs.readFileSync(path.join(home, "out/students", student, "result.json"), "utf8"));
  expect(["idle", "right", "wrong"].map((student) => result(student).exercises[0])).toMatchObject([
    { status: "missing" },
    { status: "passed", score: 4 },
    { status: "failed", score: 1 },
  ]);
  expect(fs.readFileSync(path.join(home, "lab1/lab1.ipynb"), "utf8")).not.toContain("add(1)");
});

describe("a bundle of the whole course and an exercise of one's own", () => {
  const exercises = [...loadExercises(), gate];
  const assignment = { formatVersion: 1, exercises: exercises.map(({ id }) => id) };
  const home = folderWith({ "all.json": JSON.stringify(assignment) });
  const args = ["release", "all.json", "--exercises", gate.folder, "--out"];
  let printed;
  beforeAll(() => (printed = succeed(home, ...args, "out")));

  test("holds no solution, mistake, survivor record or held-back check", () => {
    // Letters and digits only, so that neither JSON's escapes nor its lists of lines hide anything.
    const squeeze = (text) => text.replace(/\\n/g, "").replace(/[^A-Za-z0-9]/g, "");
    const unpacked = (file) =>
      file.endsWith(".tgz") ? gunzipSync(fs.readFileSync(file)) : fs.readFileSync(file);
    const raw = filesIn(path.join(home, "out")).map(unpacked).join("\n");
    const bundle = squeeze(raw);
    const tail = (text) => squeeze(text).slice(-400);
    expect(bundle).toContain(tail(fs.readFileSync(path.join(gate.folder, "rules.ts"), "utf8")));
    expect(raw).toContain("package/dist/index.js");
    expect(raw).not.toMatch(/package\/(exercises|examples|docs|test)\//);

    for (const exercise of exercises) {
      const open = squeeze(JSON.stringify(exercise.checks.filter((check) => !check.heldBack)));
      const secrets = [
        ...loadKnownAnswers(exercise)
          .flatMap(({ role, text }) =>
            role === "starter" ? [] : [squeeze(text.replace(/^\/\/.*\n/gm, ""))],
          )
          .filter((text) => !squeeze(exercise.starter).includes(text)),
        ...filesIn(exercise.folder)
          .filter((file) => /held-back|survivors/.test(file))
          .map((file) => tail(fs.readFileSync(file, "utf8"))),
        ...exercise.checks
          .filter((check) => check.heldBack)
          .flatMap(({ name, scenario }) => [name, `id${scenario.id}entry`].map(squeeze))
          .filter((text) => !open.includes(text)),
      ];
      expect(secrets.length).toBeGreaterThan(0);
      expect([exercise.id, secrets.filter((secret) => bundle.includes(secret))]).toEqual([
        exercise.id,
        [],
      ]);
    }
  });

  test("says that the built-in solutions are public", () => {
    expect(printed).toMatch(/are public.*isr-counter/);
    expect(printed).not.toContain("start-gate");
  });

  test("is the same as a zip", () => {
    succeed(home, ...args, "lab.zip");
    const zipped = Object.entries(unzipSync(fs.readFileSync(path.join(home, "lab.zip")))).slice(1);
    expect(zipped).toHaveLength(filesIn(path.join(home, "out")).length);
    for (const [name, content] of zipped) {
      expect(fs.readFileSync(path.join(home, name.replace("lab", "out"))).equals(content)).toBe(
        true,
      );
    }
  });

  test("replaces an earlier release, but nothing that was changed", () => {
    const again = ["release", "--exercises", gate.folder, "--out", "out"];
    succeed(home, ...again);
    expect(
      fs.readdirSync(path.join(home, "out")).filter((name) => /ipynb|racelab\.json/.test(name)),
    ).toEqual(["out.ipynb", "out.racelab.json"]);
    fs.writeFileSync(path.join(home, "out/out.ipynb"), "mine");
    expect(racelab(home, again)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("out.ipynb"),
    });
    expect(fs.readFileSync(path.join(home, "out/out.ipynb"), "utf8")).toBe("mine");
  });
});

describe("nbgrader's markers", () => {
  test.each([
    [
      "function f() {\n  // BEGIN SOLUTION\n  g(() => { return 1; });\n  // END SOLUTION\n}",
      "function f() {\n  // YOUR CODE HERE\n}",
    ],
    [
      "function f() {\n\t### BEGIN SOLUTION\n\treturn 1;\n\t### END SOLUTION\n}",
      'function f() {\n\t// YOUR CODE HERE\n\tthrow new Error("Not written yet");\n}',
    ],
    [
      "class A {\n// BEGIN SOLUTION\nf() { return 1; }\n// END SOLUTION\n}",
      "class A {\n// YOUR CODE HERE\n}",
    ],
    ["a\n// BEGIN HIDDEN TESTS\nb\n// END HIDDEN TESTS\nc", "a\nc"],
  ])("are stripped from %j", (source, stripped) => expect(stripCode(source)).toBe(stripped));

  test.each([
    ["// BEGIN SOLUTION\nx", "line 1 has BEGIN SOLUTION with no END"],
    ["// Begin solution\nx\n// END SOLUTION", "line 3 has END SOLUTION with no BEGIN"],
    ["// BEGIN SOLUTION\n// BEGIN SOLUTION", "line 2 has BEGIN SOLUTION inside"],
  ])("are refused in %j", (source, cause) => expect(() => stripCode(source)).toThrow(cause));

  const assignment = {
    ...plainAssignment([gate]),
    questions: [{ id: "why-so", title: "Why?", points: 2 }],
  };
  const cell = (cell_type, source, nbgrader = {}) => ({
    cell_type,
    source,
    metadata: { nbgrader, note: "SECRET" },
    outputs: ["SECRET"],
  });
  async function release(name, content) {
    const warnings = [];
    const notebooks = await releasedNotebooks(
      "lab",
      assignment,
      [fileWith(name, content)],
      warnings,
    );
    return { notebooks, warnings };
  }

  test("are read in a source notebook", async () => {
    const cells = [
      cell("markdown", "# Gates\nBEGIN MARK SCHEME\nSECRET\nEND MARK SCHEME"),
      cell(
        "code",
        gate.starter.replace(/\/\/ Sleep.*/, "// BEGIN SOLUTION\nSECRET();\n// END SOLUTION"),
        { solution: true },
      ),
      cell("code", 'await check("start-gate");'),
      cell("markdown", "SECRET", { solution: true, grade: true, grade_id: "why_so" }),
      cell("code", "SECRET", { solution: true }),
      cell("code", "shown();\n// BEGIN HIDDEN TESTS\nSECRET\n// END HIDDEN TESTS", { grade: true }),
    ];
    const { notebooks, warnings } = await release("ps1.ipynb", JSON.stringify({ cells }));
    expect([...notebooks.keys()]).toEqual(["ps1.ipynb"]);
    expect(notebooks.get("ps1.ipynb")).not.toContain("SECRET");
    const notebook = JSON.parse(notebooks.get("ps1.ipynb"));
    expect(notebook.metadata).toMatchObject({
      title: "Gates",
      racelab: { exercises: ["start-gate"], questions: ["why-so"] },
    });
    expect(notebook.cells.slice(3, -2)).toMatchObject([
      { id: "start-gate-answer" },
      { id: "start-gate-check" },
      { cell_type: "markdown", metadata: { nbgrader: { grade: true, solution: true, points: 2 } } },
      { source: ["// YOUR CODE HERE"] },
      { source: ["shown();"], metadata: { editable: false } },
    ]);
    expect(warnings).toEqual(
      [5, 6].map((number) => expect.stringContaining(`cell ${number} is no exercise's answer`)),
    );
  });

  test("left out of an outline's example do not let an answer go out", async () => {
    const outline = "# A\n\n```ts run\nclass StartGate { pass() {} }\n```";
    await expect(release("a.md", outline)).rejects.toThrow("would hold an answer to start-gate");
  });
});
