import fs from "node:fs";
import path from "node:path";
import { loadKnownAnswers } from "../../exercises/known-answers";
import { loadExercises } from "../../exercises/load";
import { bargingSemaphore, racyCounter } from "./answers";
import { cellsById, errorsOf, shownText, Student } from "./jupyter";

const student = new Student().setUp();
const notebooks = fs.readdirSync(student.folder);
const exercises = loadExercises();
const handedIn = path.join(student.home, "submissions/student-01");
const out = path.join(student.home, "out");
const graded = (name) => path.join(out, "students/student-01", name);

/** Two wrong answers, and a model solution for every other exercise. */
const wrong = { "monitor-semaphore": bargingSemaphore, "isr-counter": racyCounter };
function answerTo(id) {
  const known = loadKnownAnswers(exercises.find((exercise) => exercise.id === id));
  return wrong[id] ?? `// @answer ${id}\n${known.find(({ role }) => role === "solution").text}`;
}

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

test.each(notebooks)("%s runs as it is handed out, and earns nothing", (name) => {
  const notebook = student.execute(`blank-${name}`, student.read(name));
  expect(notebook.cells.flatMap(errorsOf)).toEqual([]);
  for (const id of notebook.metadata.racelab.exercises) {
    const shown = shownText(cellsById(notebook)[`${id}-check`]);
    expect(shown).toContain(`(${id}): 0/`);
    expect(shown).toContain("The starter code has not been changed.");
  }
});

describe("notebooks that were filled in, run and saved by Jupyter", () => {
  const shown = {};
  let result;

  beforeAll(() => {
    fs.mkdirSync(handedIn, { recursive: true });
    for (const name of notebooks) {
      const notebook = student.read(name);
      const ids = notebook.metadata.racelab.exercises;
      for (const id of ids) cellsById(notebook)[`${id}-answer`].source = answerTo(id);
      const saved = student.execute(name, notebook);
      expect(saved.cells.flatMap(errorsOf)).toEqual([]);
      for (const id of ids) shown[id] = shownText(cellsById(saved)[`${id}-check`]);
      fs.copyFileSync(path.join(student.folder, name), path.join(handedIn, name));
    }
    const grading = student.racelab("grade", path.dirname(handedIn), "--out", out);
    expect(grading).toMatchObject({ status: 0 });
    result = JSON.parse(fs.readFileSync(graded("result.json"), "utf8"));
  });

  const oneLine = (text) => text.replace(/\s+/g, " ");

  test.each(exercises)("get the verdicts that they showed: $id", (exercise) => {
    const marked = result.exercises.find(({ id }) => id === exercise.id);
    expect(marked.status).toBe(exercise.id in wrong ? "failed" : "passed");

    const text = oneLine(shown[exercise.id]);
    for (const { id, heldBack } of exercise.checks) {
      const { name, score, maxScore } = marked.checks.find((check) => check.id === id);
      if (heldBack) expect(text).not.toContain(name);
      else expect(text).toContain(` ${score}/${maxScore} ${name}`);
    }
    // A token spells out a whole schedule, so the same token is the same failure.
    const tokens = [...text.matchAll(/racelab replay \S+ (\S+)/g)].map(([, token]) => token);
    expect(tokens.length > 0).toBe(exercise.id in wrong);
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
