import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { racelab } from "../cli/run";
import { folderWith, zipOf } from "../grader/support";
import { csv, notebook, RACY, read, RIGHT, snapshot, tally, WRONG } from "./course";

const GRADE = ["grade", "--assignment", "lab.yaml", "--out", "out", "--no-pdf", "--jobs", "1"];

describe("a Canvas class, over several runs", () => {
  const folder = folderWith({
    ...tally,
    "lab.yaml": `title: Lab 1
exerciseFolders: [own]
exercises: [tally]
questions: [{ id: why, points: 5 }]
late: { percent: 20 }
extensions: { nobody: 1 day }
due: 2027-02-01 23:59 UTC
heldBack: total
roster: roster.csv`,
    "roster.csv": `Student,ID,SIS User ID,SIS Login ID,Section
Points Possible,,,,
"One, Student",101,001,s1,A
"Two, Student",102,002,s2,A
"Three, Student",103,003,s3,B
"Four, Student",104,004,s4,B`,
    "class/onestudent_101_9001_lab.ipynb": notebook(RIGHT, "<script>Because.</script>"),
    "class/twostudent_LATE_102_9002_lab.ipynb": notebook(RACY, ""),
    "class/threestudent_103_9003_lab.ipynb": notebook(RIGHT, "So.").slice(0, 50),
    "class/fivestudent_105_9005_lab.ipynb": notebook(RACY, ""),
  });
  const grade = () => racelab(folder, [...GRADE, "class"]);
  const write = (name: string, text: string) => writeFileSync(path.join(folder, name), text);
  const canvas = () =>
    csv(folder, "out/canvas-grades.csv").map((row) => [row.ID, row["Lab 1"]].join());
  const overrides = `student,item,score,comment,private_note
s1,why,4,Clear,Quiet word
3,overall,12,,
twostudent_102,tally,8,,
s4,tally,6,Handed in by e-mail,
`;

  test("the first run ends with what needs a person, and sends no open mark as 0", () => {
    const { status, stdout } = grade();
    expect(status).toBe(0);
    expect(stdout).toContain("4 checks ran, and 2 had a known verdict");
    expect(stdout).toMatch(/extension for "nobody"[^]*Missing.*\n +s4[^]*Unknown.*\n +fivestudent/);
    expect(stdout).toMatch(/why has 2 answers to mark[^]*threestudent_103: Cannot read.*\n$/);
    expect(canvas()).toEqual([",15", "105,4", "101,", "104,", "103,", "102,1"]);
    expect(csv(folder, "out/grades.csv")[2]).toMatchObject({ student: "s4", score: "" });
    expect(csv(folder, "out/overrides.csv").map(({ item }) => item)).toEqual([
      "why",
      "why",
      "tally",
    ]);

    expect(read(folder, "out/written-answers.html")).toContain("&#60;script&#62;Because.");
    expect(read(folder, "out/students/twostudent_102/feedback.html")).not.toContain("Secret");
    expect(read(folder, "out/class-report.html")).toMatch(
      /2 students: wrong result.*Secret pair.*rl-schedule.*The group: .*fivestudent_105.*twostudent_102/s,
    );
  });

  test("a second run does nothing", () => {
    const files = Object.keys(snapshot(path.join(folder, "out")));
    const times = () => files.map((name) => statSync(path.join(folder, "out", name)).mtimeMs);
    const before = times();
    expect(grade().stdout).toContain("0 checks ran");
    expect(times()).toEqual(before);
  });

  test("overrides apply under any of a student's ids, without a check being run", () => {
    write("out/overrides.csv", overrides);
    const { stdout } = grade();
    expect(stdout).toContain("0 checks ran");
    expect(stdout).not.toMatch(/Still to mark|must look|outdated/);
    expect(canvas()).toEqual([",15", "105,4", "101,14", "104,6", "103,12", "102,5"]);
    expect(read(folder, "out/students/onestudent_101/result.json")).not.toContain("Quiet word");
  });

  test("a changed check runs again, and names the marks and overrides that it moved", () => {
    const checks = "own/tally/held-back/checks.yaml";
    write(checks, tally[checks].replace("[2]", "[0]"));
    write("class/onestudent_101_9001_lab.ipynb", notebook(RIGHT, "Second thoughts."));
    const { stdout } = grade();
    expect(stdout).toContain("2 checks ran");
    expect(stdout).toMatch(/moved.*\n +fivestudent_105: 4 → 10 \(tally 4 → 10\)\n\n/);
    expect(stdout).toMatch(/onestudent_101: line 2 .* written answer has changed/);
    expect(canvas()).toContain("102,5");

    write("out/overrides.csv", overrides.replace("Quiet word", "Read again"));
    const next = grade().stdout;
    expect(next).toMatch(/twostudent_102: line 4 gives 8 for tally, .* moved from 4 to 10/);
    expect(next).not.toContain("written answer has changed");
  });

  test("a lost overrides file stops the run, and a copy of it is named", () => {
    const file = path.join(folder, "out/overrides.csv");
    const last = read(file);
    rmSync(file);
    const { status, stderr } = grade();
    const copy = path.join(folder, /restore it from (\S+\.csv)/.exec(stderr)[1]);
    expect([status, read(copy)]).toEqual([2, last]);
    renameSync(copy, file);
  });

  test("the results of a student who has gone are moved aside", () => {
    rmSync(path.join(folder, "class/fivestudent_105_9005_lab.ipynb"));
    expect(grade().stdout).toMatch(/No longer in the class.*\n +fivestudent_105/);
    expect(existsSync(path.join(folder, "out/former-students/fivestudent_105"))).toBe(true);
    expect(read(folder, "out/class-report.html")).not.toContain("fivestudent");
  });
});

test("Moodle gets a worksheet, and a zip under the names that it gave", () => {
  const folder = folderWith({
    ...tally,
    "lab.yaml": "exerciseFolders: [own]\nexercises: [tally]\nlate: { percent: 10 }",
    "class.zip": zipOf({
      "Étudiant 1_71_assignsubmission_file/lab.ts": WRONG,
      "=Student 2_72_assignsubmission_file/lab.ts": RACY,
    }),
  });
  expect(racelab(folder, [...GRADE, "class.zip"]).stdout).toContain("no time for 2 submissions");
  expect(read(folder, "out/moodle-worksheet.csv").split("\r\n")).toEqual([
    "Identifier,Full name,Grade,Maximum Grade,Last modified (grade)",
    expect.stringMatching(/^Participant 72,"?'=Student 2"?,4,10,$/),
    "Participant 71,Étudiant 1,0,10,",
    "",
  ]);
  const zip = unzipSync(readFileSync(path.join(folder, "out/moodle-feedback.zip")));
  expect(Object.keys(zip)).toHaveLength(2);
  expect(Buffer.from(zip["Étudiant 1_71_assignsubmission_file/feedback.html"]).toString()).toBe(
    read(folder, "out/students/Étudiant 1_71/feedback.html"),
  );
});

test.each([
  [["students", "--out", "."], "mixed with the submissions"],
  [["students", "--out", "students/a"], "mixed with the submissions"],
  [["students", "--out", "old", "--roster", "old/grades.csv"], "would overwrite"],
])("grade %j would touch an input, and is refused", (args, cause) => {
  const files = { "students/a/lab.ts": RIGHT, "old/grades.csv": "student\na\n" };
  const folder = folderWith(files);
  const { status, stderr } = racelab(folder, ["grade", ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(snapshot(folder)).toEqual(files);
});
