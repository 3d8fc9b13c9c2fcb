import fs from "node:fs";
import path from "node:path";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { AnswerFinder } from "../../grader/answers/find";
import { readDocument } from "../../grader/intake/document";
import { bargingSemaphore, racyCounter } from "./answers";
import { cellsById, errorsOf, shownText, Student } from "./jupyter";

const student = new Student().setUp();
const notebooks = fs.readdirSync(student.folder).filter((name) => name.endsWith(".ipynb"));
const exercises = loadExercises();
const exerciseOf = (id) => exercises.find((exercise) => exercise.id === id);
const idsIn = (name) => student.read(name).metadata.racelab.exercises;
const notebookWith = (id) => notebooks.find((name) => idsIn(name).includes(id));
const sourceOf = (cell) => [cell.source].flat().join("");
const oneLine = (text) => text.replace(/\s+/g, " ");

/** Wrong answers to two exercises. They go into short notebooks of their own, which are graded. */
const wrong = { "monitor-semaphore": bargingSemaphore, "isr-counter": racyCounter };
const EXPERIMENT = /^await (explore|replay|play)\(.*\);$/gm;

function solutionTo(id) {
  const { text } = loadKnownAnswers(exerciseOf(id)).find(({ role }) => role === "solution");
  return `// @answer ${id}\n${text}`;
}

/** The examples are still declared, but explored only when blank. The summary would check all again. */
function solved(name) {
  const notebook = student.read(name);
  notebook.cells = notebook.cells.filter(({ id }) => id !== "summary");
  for (const cell of notebook.cells) cell.source = sourceOf(cell).replace(EXPERIMENT, "");
  for (const id of idsIn(name)) cellsById(notebook)[`${id}-answer`].source = solutionTo(id);
  return notebook;
}

function answeredWrongly(id) {
  const notebook = student.read(notebookWith(id));
  const kept = ["setup", `${id}-answer`, `${id}-check`, "summary"];
  notebook.cells = notebook.cells.filter((cell) => kept.includes(cell.id));
  cellsById(notebook)[`${id}-answer`].source = wrong[id];
  return notebook;
}

beforeAll(async () => {
  const files = [
    ...notebooks.map((name) => [`blank-${name}`, student.read(name)]),
    ...notebooks.map((name) => [`solved-${name}`, solved(name)]),
    ...Object.keys(wrong).map((id) => [`wrong-${id}.ipynb`, answeredWrongly(id)]),
  ];
  for (const [name, notebook] of files) {
    fs.writeFileSync(path.join(student.folder, name), JSON.stringify(notebook));
  }
  const half = (which) => files.filter((_, index) => index % 2 === which).map(([name]) => name);
  await Promise.all([student.executeFiles(half(0)), student.executeFiles(half(1))]);
}, 900_000);

afterAll(() => student.remove());

test("the notebooks are valid nbformat 4.5", () => {
  const script = `
import json, sys, nbformat
for name in sys.argv[1:]:
    notebook = json.load(open(name, encoding="utf-8"))
    nbformat.validate(notebook, version=4, version_minor=5)
    print(notebook["nbformat"], notebook["nbformat_minor"])`;
  const files = notebooks.map((name) => path.join(student.folder, name));
  expect(student.python(script, ...files)).toBe("4 5\n".repeat(notebooks.length));
});

test("they hold every exercise", () => {
  expect(notebooks.flatMap(idsIn).sort()).toEqual(exercises.map(({ id }) => id).sort());
});

describe.each(notebooks)("%s", (name) => {
  test("runs as it is handed out, and earns nothing", () => {
    const notebook = student.read(`blank-${name}`);
    expect(notebook.cells.flatMap(errorsOf)).toEqual([]);
    for (const id of idsIn(name)) {
      const shown = shownText(cellsById(notebook)[`${id}-check`]);
      expect(shown).toContain(`(${id}): 0/`);
      expect(shown).toContain("The starter code has not been changed.");
    }
  });

  test("has examples to run, and each that is explored holds or shows a schedule", () => {
    const examples = student.read(`blank-${name}`).cells.filter(({ id }) => /-example-/.test(id));
    expect(examples.map(shownText).join("")).not.toBe("");
    for (const cell of examples.filter((cell) => /^await explore\(/m.test(sourceOf(cell)))) {
      expect(shownText(cell)).toMatch(/await replay\("r\d|Holds under/);
    }
  });

  test("earns every public point when it is solved", () => {
    const notebook = student.read(`solved-${name}`);
    expect(notebook.cells.flatMap(errorsOf)).toEqual([]);
    for (const id of idsIn(name)) {
      const { checks } = exerciseOf(id);
      const points = checks.reduce((sum, check) => sum + (check.heldBack ? 0 : check.points), 0);
      const shown = oneLine(shownText(cellsById(notebook)[`${id}-check`]));
      expect(shown).toContain(`(${id}): ${points}/${points}`);
    }
  });

  // The tests of known answers run every check on that code, so grading it would tell nothing new.
  test("gives the grader each solution, and nothing else, once Jupyter has saved it", async () => {
    const saved = await readDocument(path.join(student.folder, `solved-${name}`));
    for (const id of idsIn(name)) {
      const alone = { name, cells: [{ type: "code", source: solutionTo(id) }] };
      const [found, expected] = [saved, alone].map((document) =>
        new AnswerFinder([document]).find(exerciseOf(id)),
      );
      expect(found.source.text).toBe(expected.source.text);
    }
  });
});

describe("wrong answers that Jupyter ran and saved", () => {
  const handedIn = path.join(student.home, "submissions/student-01");
  const out = path.join(student.home, "out");
  const graded = (name) => path.join(out, "students/student-01", name);
  let result;

  beforeAll(() => {
    fs.mkdirSync(handedIn, { recursive: true });
    for (const name of Object.keys(wrong).map((id) => `wrong-${id}.ipynb`)) {
      fs.copyFileSync(path.join(student.folder, name), path.join(handedIn, name));
    }
    const grading = student.racelab("grade", path.dirname(handedIn), "--out", out);
    expect(grading).toMatchObject({ status: 0 });
    result = JSON.parse(fs.readFileSync(graded("result.json"), "utf8"));
  });

  test.each(Object.keys(wrong))("get the verdicts that they showed: %s", (id) => {
    const marked = result.exercises.find((exercise) => exercise.id === id);
    expect(marked.status).toBe("failed");

    const cells = cellsById(student.read(`wrong-${id}.ipynb`));
    const text = oneLine(shownText(cells[`${id}-check`]));
    for (const check of exerciseOf(id).checks) {
      const { name, score, maxScore } = marked.checks.find((other) => other.id === check.id);
      if (check.heldBack) expect(text).not.toContain(name);
      else expect(text).toContain(` ${score}/${maxScore} ${name}`);
    }
    expect(oneLine(shownText(cells.summary))).toContain(exerciseOf(id).title);
    // A token spells out a whole schedule, so the same token is the same failure.
    const tokens = [...text.matchAll(/\br[12]\.[\w.-]+/g)].map(([token]) => token);
    expect(tokens.length).toBeGreaterThan(0);
    expect(marked.checks.map((check) => check.violation?.replay)).toEqual(
      expect.arrayContaining(tokens),
    );
  });

  test("get a PDF with the marks and the student's code", () => {
    const text = oneLine(student.succeed("pdftotext", "-layout", graded("feedback.pdf"), "-"));
    expect(text).toContain("student-01");
    expect(text).toContain(`${result.score} / ${result.maxScore}`);
    expect(text).toContain("this.freed.wait()");
  });
});
