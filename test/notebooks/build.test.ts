import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadExercises } from "../../exercises/load";
import { buildCourse, staleNotebooks } from "../../notebooks/build/course";
import { buildNotebook } from "../../notebooks/build/notebook";
import { courseFolder, outlinesFolder } from "../../notebooks/paths";

const exercise = (id, lesson = "Do it.") => ({
  id,
  title: `The ${id}`,
  entry: "Entry",
  lesson,
  starter: "class Entry {}\n",
  checks: [{ points: 1 }, { points: 2 }],
});
const exercises = [exercise("queue"), exercise("stack", "Try:\n\n```ts run\n1 + 1\n```")];
const build = (outline) => JSON.parse(buildNotebook("lab", outline, exercises));
const cell = (notebook, id) => notebook.cells.find((candidate) => candidate.id === id);

describe("the course", () => {
  const builtIn = loadExercises();
  const course = buildCourse(outlinesFolder, builtIn);

  test("is up to date (if not, run `npm run notebooks`)", () => {
    expect(staleNotebooks(course, courseFolder)).toEqual([]);
  });

  test("holds each exercise once", () => {
    const held = [...course.values()].flatMap(
      (text) => JSON.parse(text).metadata.racelab.exercises,
    );
    expect(held.sort()).toEqual(builtIn.map(({ id }) => id).sort());
  });
});

describe("a notebook", () => {
  const outline = [
    "# Lab\n\nHello.",
    "## Part\n\n```ts\nshown();\n```",
    "```ts run\nrun();\n```",
    "<!-- exercise: stack -->",
    "Between.\n\n````md\n<!-- exercise: quoted -->\n````",
    "<!-- exercise: queue -->",
  ].join("\n\n");
  const notebook = build(outline);

  test("follows its outline", () => {
    expect(notebook.cells.map(({ id }) => id)).toEqual([
      ...["title", "how-to-work", "setup", "intro-text-1", "intro-example-1"],
      ...["stack-text-1", "stack-example-1", "stack-answer", "stack-check", "intro-text-2"],
      ...["queue-text-1", "queue-answer", "queue-check", "handing-in", "summary"],
    ]);
    expect(cell(notebook, "intro-text-1").source.join("")).toBe("## Part\n\n```ts\nshown();\n```");
    expect(cell(notebook, "intro-example-1")).toMatchObject({
      cell_type: "code",
      source: ["run();"],
    });
    expect(cell(notebook, "queue-text-1").source[0]).toBe("## Exercise 2: The queue\n");
    expect(notebook.metadata.racelab).toMatchObject({
      formatVersion: 1,
      exercises: ["stack", "queue"],
    });
  });

  test("marks its answers for racelab and for nbgrader", () => {
    expect(cell(notebook, "queue-answer")).toMatchObject({
      source: ["// @answer queue\n", "class Entry {}"],
      metadata: {
        racelab: { answer: "queue" },
        nbgrader: { grade_id: "queue-answer", solution: true, points: 3, schema_version: 3 },
      },
    });
    expect(cell(notebook, "queue-check").metadata.nbgrader).toMatchObject({
      grade: false,
      locked: true,
    });
  });

  test("is the same from an outline with Windows line endings", () => {
    expect(build(outline.replaceAll("\n", "\r\n"))).toEqual(notebook);
  });

  test("has another edition when its text changes", () => {
    const edited = build(outline.replace("Hello", "Hi"));
    expect(edited.metadata.racelab.edition).not.toBe(notebook.metadata.racelab.edition);
  });

  test.each([
    ["", /starts with its title/],
    ["Hello", /starts with its title/],
    ["# A\n\n<!-- exercise: heap -->", /no exercise "heap", only queue, stack/],
    ["# A\n\n<!-- exercise queue -->", /should be <!-- exercise: ID -->/],
    ["# A\n\n<!-- exercise: queue -->\n<!-- exercise: queue -->", /appears twice/],
  ])("is refused for the outline %j", (bad, message) => {
    expect(() => build(bad)).toThrow(message);
  });
});

describe("a folder of outlines", () => {
  let folder;
  const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
  beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), "racelab-build-"))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  test("shows which notebooks are changed, missing or left over", () => {
    for (const name of ["fresh", "changed", "missing"]) write(`${name}.md`, "\uFEFF# Title");
    const course = buildCourse(folder, exercises);
    write("fresh.ipynb", course.get("fresh.ipynb"));
    write("changed.ipynb", "{}");
    write("orphan.ipynb", "{}");
    expect(staleNotebooks(course, folder)).toEqual([
      "changed.ipynb",
      "missing.ipynb",
      "orphan.ipynb",
    ]);
  });

  test("names the outline that is wrong", () => {
    write("bad.md", "No title");
    expect(() => buildCourse(folder, exercises)).toThrow(/bad\.md: an outline starts/);
  });
});
