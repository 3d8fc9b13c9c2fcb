import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { folderWith, known, notebookOf, root, zipOf } from "../grader/support";
import { racelab } from "./run";

const read = (...names: string[]) => readFileSync(path.join(...names), "utf8");
const resultOf = (out: string, student: string) =>
  JSON.parse(read(out, "students", student, "result.json"));

const files = {
  "right.ts": known("isr-counter/solutions/atomic"),
  "wrong/lab.ipynb": notebookOf(known("isr-counter/mistakes/bare-increment")),
  "other-course.ipynb": notebookOf("def f():\n  return 1"),
};

test("demo grades the sample class, and no bad file stops it", () => {
  const out = folderWith();
  const { status, stdout } = racelab(out, ["demo", "--out", ".", "--no-pdf"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/worked out from the submissions:\n(.* points\n){3}/);
  expect(stdout).toMatch(/must look at these:\n +student-06: .*cut short/);

  const rows = parse(read(out, "grades.csv"), { bom: true, columns: true });
  const results = rows.map(({ student }) => resultOf(out, student));
  expect(rows.map(({ score }) => Number(score))).toEqual(results.map(({ score }) => score));
  const statuses = results.map(({ exercises }) => exercises.map(({ status }) => status).join(" "));
  expect(statuses).toEqual([
    "passed passed passed",
    "failed failed failed",
    "missing failed failed",
    "failed failed failed",
    "passed passed failed",
    "needs-review needs-review needs-review",
  ]);
  const endless = results[3].exercises[0].checks[0].violation;
  expect(endless).toMatchObject({ kind: "limit", line: expect.any(Number) });
  expect(results[4].exercises[2].checks[0].violation.kind).toBe("compile");
  expect(read(out, "students/student-02/feedback.html")).toContain("student-02");
});

test("a folder on one job and its zip on three give the same bytes", () => {
  const folder = folderWith({ "class.zip": zipOf(files) });
  racelab(folder, ["grade", folderWith(files), "--out", "a", "--no-pdf", "--jobs", "1"]);
  racelab(folder, ["grade", "class.zip", "--out", "b", "--no-pdf", "--jobs", "3"]);
  for (const file of ["grades.csv", "students/wrong/result.json", "students/right/feedback.html"]) {
    expect(read(folder, "b", file)).toBe(read(folder, "a", file));
  }
  const stranger = resultOf(path.join(folder, "a"), "other-course");
  expect(stranger.exercises).toMatchObject([{ id: "isr-counter", status: "needs-review" }]);
});

test("an assignment file sets the exercises, and its faults are named", () => {
  const folder = folderWith({
    "class/a.ts": known("isr-counter/starter"),
    "bad.yaml": "exercises: [isr-counter]\ndeadline: today",
  });
  const grade = (file: string) =>
    racelab(folder, ["grade", "class", "--out", ".", "--no-pdf", "--assignment", file]);
  expect(grade(path.join(root, "examples/assignment.yaml")).status).toBe(0);
  expect(read(folder, "grades.csv")).toContain("student,monitor-semaphore,isr-counter,score");
  expect(grade("bad.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad\.yaml.*"deadline"/),
  });
});

test("PDFs are printed; with no browser, all else is written and the remedy is named", () => {
  const browser = (name: string) => JSON.stringify(path.join(root, "dist/reports/browser", name));
  const folder = folderWith({
    "class/a.ts": files["right.ts"],
    "no-browser.js": `require(${browser("installed")}).installedBrowsers = () => [];
      require(${browser("bundled")}).bundledBrowserFits = () => false;
      delete process.env.RACELAB_BROWSER;`,
  });
  const args = ["grade", "class", "--out", "out"];
  const pdf = path.join(folder, "out/students/a/feedback.pdf");
  expect(racelab(folder, args).stdout).toContain("feedback.pdf");
  expect(read(pdf)).toMatch(/^%PDF-/);

  writeFileSync(path.join(folder, "class/a.ts"), known("isr-counter/mistakes/bare-increment"));
  const { status, stderr } = racelab(folder, args, ["--require", "./no-browser.js"]);
  expect(stderr).toMatch(/Install .*Chromium/);
  expect([status, existsSync(pdf)]).toEqual([0, false]);
  expect(read(folder, "out/students/a/feedback.html")).toContain("SharedCounter");
});
