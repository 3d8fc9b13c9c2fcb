import path from "node:path";
import { brightspaceTime, nbgraderTime } from "../../grader/intake/layouts/times";
import { folderWith, notebookOf, zipOf } from "../grader/support";
import { collect, gate, zipWith } from "./support";

const work = notebookOf("class StartGate { pass() {} }");
const all = (...names: string[]) => Object.fromEntries(names.map((name) => [name, work]));
const named = (...names: string[]) => collect(zipWith(all(...names)));

describe("Canvas", () => {
  const files = {
    ...all(
      "onestudent_4821_99310_lab.ipynb",
      "onestudent_4822_99311_lab.ipynb",
      "twoë_LATE_4823_99312_02_lab.ipynb",
      "team_1_4824_99313_20240924_lab.ipynb",
      "three_4825_100001_lab-1.ipynb",
      "three_4825_99999_lab-2.ipynb",
      "four_4826_text.html",
    ),
    "five_4827_99315_all.zip": zipOf(all("x/lab.ipynb", "x/.ipynb_checkpoints/lab.ipynb")),
    "__MACOSX/._five_4827_99315_all.zip": "",
  };

  test("is the same as a zip, a folder, a wrapped folder, and a folder with the zip", async () => {
    const wrapped = Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`a/${name}`, text]),
    );
    for (const source of [
      zipWith(files),
      folderWith(files),
      folderWith(wrapped),
      folderWith({ "s.zip": zipOf(files) }),
    ]) {
      const download = await collect(source);
      expect(download.lms).toBe("canvas");
      expect(download.files).toEqual({
        onestudent_4821: ["lab.ipynb"],
        onestudent_4822: ["lab.ipynb"],
        twoë_4823: ["02_lab.ipynb"],
        team_1_4824: ["20240924_lab.ipynb"],
        three_4825: ["lab-2.ipynb", "lab-1.ipynb"],
        four_4826: [],
        five_4827: ["all.zip/x/lab.ipynb"],
      });
    }
  });

  test("gives the id, the late flag and the latest upload", async () => {
    const { by } = await collect(zipWith(files));
    expect(by.twoë_4823).toMatchObject({ lmsId: "4823", name: "twoë", late: true });
    expect(by.three_4825).toMatchObject({
      late: false,
      notes: [expect.stringContaining("latest upload is lab-1")],
    });
    expect(by.four_4826.problems[0]).toContain("text.html");
  });

  test("keeps anonymous ids apart by case", async () => {
    const { by, files } = await named(
      "anon_aB3xZ_11_a.ts",
      "LATE_anon_ab3xz_12_a.ts",
      "anon_12345_13_a.ts",
    );
    expect(Object.keys(files)).toEqual(["anon_12345", "anon_aB3xZ", "anon_ab3xz"]);
    expect(by.anon_ab3xz.late).toBe(true);
    expect(by.anon_aB3xZ.name).toBeUndefined();
  });

  test("grades a file that was added by hand, and says so", async () => {
    const { by, skipped } = await named(
      "a_101_901_l.ts",
      "b_102_902_l.ts",
      "a_101.ts",
      "notes.pdf",
    );
    expect(Object.keys(by)).toEqual(["a_101", "a_101 (added)", "b_102"]);
    expect(by["a_101 (added)"].doubts[0]).toContain("not named like the rest");
    expect(skipped).toEqual(["notes.pdf"]);
  });

  test("inside a plain folder is not taken for one student", async () => {
    const { by } = await collect(folderWith({ "s.zip": zipOf(files), "b.ipynb": work }));
    expect(by.s).toMatchObject({
      documents: [],
      problems: [expect.stringContaining("7 students")],
    });
  });
});

describe("a plain folder", () => {
  test.each([
    [["cs_2024_17_ann", "cs_2024_18_bo"]],
    [["cs_2024_001_ann", "cs_2024_002_bo"]],
    [["ann_2024_1_lab", "bo_2024_1_lab", "cy_2025_1_lab"]],
    [["lab_1_101_ann", "lab_1_102_bo", "lab_2_103_cy", "lab_2_104_di"]],
    [["student_1_2_lab", "student_2_2_lab", "student_3_2_lab"]],
    [["Ann_101_202_lab", "Bo_102_203_lab"]],
    [["ann_101_202_lab", "bo", "cy"]],
    [["lab_ann_attempt_2", "1-2 - bo - draft", "cy_7_assign"]],
  ])("only resembles an LMS's: %j", async (students) => {
    const { lms, files } = await named(...students.map((student) => `${student}.ipynb`));
    expect([lms, Object.keys(files)]).toEqual(["plain", students.toSorted()]);
  });

  test("reads a student's own zip, whatever its names", async () => {
    const own = zipOf(all("lab_1_2_a.ts", "lab_2_3_b.ts"));
    expect((await collect(folderWith({ "s.zip": own }))).files.s).toHaveLength(2);
  });

  test("warns when a zip's only folder might be one student", async () => {
    expect((await named("s/a.ts", "s/b.ts")).warnings[0]).toContain("Each file in s/");
    expect((await named("download/a.ts", "download/b.ts")).warnings).toEqual([]);
  });

  test("says when it was in doubt, and takes the user's word", async () => {
    const zip = zipWith(all("ann_2024_17_a.ipynb", "ann_2024_18_b.ipynb"));
    expect((await collect(zip)).warnings[0]).toContain("--layout canvas");
    expect((await collect(zip, { layout: "canvas" })).files).toEqual({
      ann_2024: ["a.ipynb", "b.ipynb"],
    });
    await expect(collect(zip, { layout: "moodle" })).rejects.toThrow(
      "no name in it is like moodle's",
    );
    const canvas = zipWith(all("a_101_901_l.ts", "b_102_902_l.ts"));
    expect((await collect(canvas, { layout: "plain" })).files).toHaveProperty("a_101_901_l");
  });

  test("keeps lookalikes apart and flags them, but joins two spellings of one name", async () => {
    const [composed, decomposed] = ["Zoë".normalize("NFC"), "Zoë".normalize("NFD")];
    const { by, files } = await named(
      "Ann.ts",
      "ann.ts",
      "ann (1).ts",
      "s-1.ts",
      "s-2.ts",
      `${composed}.ts`,
      `${decomposed}.ipynb`,
    );
    expect(Object.keys(files)).toEqual(["Ann", composed, "ann", "ann (1)", "s-1", "s-2"]);
    expect(files[composed]).toHaveLength(2);
    expect(by.Ann.doubts[0]).toContain('"Ann" and "ann (1)" and "ann"');
    expect(by["s-1"].doubts).toEqual([]);
    expect(Object.keys((await named(`${composed}.ts`, `${decomposed}.ts`)).files)).toHaveLength(2);
  });
});

describe("Moodle", () => {
  test.each([
    ["file/", "file"],
    ["file_/", "file_"],
    ["file_", "file_"],
  ])("with names that end in %s", async (end, folder) => {
    const { lms, by, files } = await named(
      `Student One_12_assignsubmission_${end}lab.ipynb`,
      `Student One_12_assignsubmission_${end}x_9_assignsubmission_file.ts`,
      "Student One_12_assignsubmission_onlinetext/onlinetext.html",
      `Student One_13_assignsubmission_${end}lab.ipynb`,
      `Group_A_12_assignsubmission_${end}lab.ipynb`,
      `Participant_14_assignsubmission_${end}lab.ipynb`,
    );
    expect(lms).toBe("moodle");
    expect(Object.keys(files)).toEqual([
      "Group_A_12",
      "Participant_14",
      "Student One_12",
      "Student One_13",
    ]);
    expect(files["Student One_12"]).toEqual(["lab.ipynb", "x_9_assignsubmission_file.ts"]);
    expect(by["Student One_13"]).toMatchObject({
      lmsId: "13",
      name: "Student One",
      feedbackFolder: `Student One_13_assignsubmission_${folder}`,
    });
  });

  test("with one student who has two files", async () => {
    const { files } = await named(
      "A_1_assignsubmission_file/a.ts",
      "A_1_assignsubmission_file/b.ts",
    );
    expect(files).toEqual({ A_1: ["a.ts", "b.ts"] });
  });
});

describe("Blackboard", () => {
  const at = (user, day) => `Lab_1_${user}_attempt_2027-02-${day}-09-30-05`;

  test("takes the latest attempt, and says so", async () => {
    const { lms, by, files } = await named(
      `${at("s_one", "01")}_old.ipynb`,
      `${at("s_one", "02")}_new_1.ipynb`,
      `${at("t_one", "01")}_a.ts`,
    );
    expect([lms, files]).toEqual(["blackboard", { s_one: ["new_1.ipynb"], t_one: ["a.ts"] }]);
    expect(by.s_one).toMatchObject({
      submittedAt: "2027-02-02T09:30:05",
      problems: [],
      notes: ["Of 2 attempts, the latest counts: that of 2027-02-02 09:30:05."],
    });
  });

  test("takes the user and the name from the receipt", async () => {
    const receipt = {
      [`${at("s_one", "01")}.txt`]: "Name: Student One (s_one)\r\nAssignment: Lab_1\r\n",
    };
    const { by } = await collect(
      zipWith({ ...receipt, ...all(`${at("s_one", "01")}_a.ts`, `${at("s_two", "01")}_a.ts`) }),
    );
    expect(Object.keys(by)).toEqual(["s_one", "s_two"]);
    expect(by.s_one.name).toBe("Student One");
  });

  test.each([
    ["report.pdf", "%PDF-"],
    ["a.ipynb", work.slice(0, 20)],
    ["a.ipynb", notebookOf(gate.starter)],
  ])(
    "leaves to a person an answer that the latest attempt, %s, has lost",
    async (name, content) => {
      const { by } = await collect(
        zipWith({ [`${at("s", "01")}_a.ipynb`]: work, [`${at("s", "02")}_${name}`]: content }),
      );
      expect(by.s.problems.at(-1)).toMatch(/does not answer start-gate, but that of 2027-02-01/);
    },
  );
});

describe("Brightspace", () => {
  test.each(["/", " - "])(
    "orders attempts by their time, with %j before the file",
    async (joint) => {
      const { lms, by, files, skipped } = await named(
        `11-900 - One - Student - Sep 24, 2024 926 PM${joint}old.ipynb`,
        `11-900 - One - Student - Oct 1, 2024 1205 AM${joint}new - 2024 1200.ipynb`,
        `12-900 - One - Student - Sep 24, 2024 0741 PM${joint}a.ts`,
        "index.html",
      );
      expect([lms, skipped]).toEqual(["brightspace", ["index.html"]]);
      expect(files).toEqual({
        "One - Student_11": ["new - 2024 1200.ipynb"],
        "One - Student_12": ["a.ts"],
      });
      expect(by["One - Student_11"].submittedAt).toBe("2024-10-01T00:05:00");
    },
  );

  test("tells students by the number that varies", async () => {
    const { files } = await named(
      "900-11 - A - Sep 4, 2024 926 PM/a.ts",
      "900-12 - B - Sep 4, 2024 926 PM/a.ts",
    );
    expect(Object.keys(files)).toEqual(["A_11", "B_12"]);
  });

  test("does not guess at a date that could be two", async () => {
    const { A_1 } = (
      await named("1-9 - A - 01-02-2024 926 PM/a.ts", "1-9 - A - 02-01-2024 926 PM/b.ts")
    ).by;
    expect(A_1.submittedAt).toBeUndefined();
    expect(A_1.documents).toHaveLength(2);
    expect(A_1.doubts[0]).toContain("01-02-2024");
  });

  test.each([
    ["24 septembre 2024 2126", "2024-09-24T21:26:00"],
    ["3 March, 2024 1226 p.m.", "2024-03-03T12:26:00"],
    ["2024-09-24 0926", "2024-09-24T09:26:00"],
    ["Feb 30, 2024 926 PM", undefined],
    ["Sep 24, 2024", undefined],
  ])("reads the time %s", (text, time) => expect(brightspaceTime(text)).toBe(time));
});

describe("nbgrader", () => {
  const tree = {
    ...all("submitted/s_1/ps1/lab.ipynb", "submitted/s_2/ps1/lab.ipynb", "source/ps1/lab.ipynb"),
    "submitted/s_1/ps1/timestamp.txt": "2027-02-01 14:58:23.948203 America/Los_Angeles\n",
    "submitted/s_1/ps2/other.ipynb": notebookOf("1"),
    "submitted/s_1/ps2/timestamp.txt": "2027-03-01 00:00:00 UTC",
    "submitted/s_2/ps1/timestamp.txt": "yesterday",
    "gradebook.db": "",
  };

  test("is read from the course or from submitted/, with the time of the right assignment", async () => {
    const course = folderWith(tree);
    for (const source of [course, path.join(course, "submitted"), zipWith(tree)]) {
      const { lms, by, files } = await collect(source);
      expect([lms, files]).toEqual([
        "nbgrader",
        { s_1: ["ps1/lab.ipynb"], s_2: ["ps1/lab.ipynb"] },
      ]);
      expect(by.s_1.submittedAt).toBe("2027-02-01T22:58:23.948Z");
      expect(by.s_2.doubts[0]).toContain('"yesterday" cannot be read');
    }
  });

  test("reports another folder's damage only if an exercise may be in there", async () => {
    const course = folderWith({ ...tree, "submitted/s_1/ps3/cut.ipynb": "{" });
    expect((await collect(course)).by.s_1.problems).toEqual([]);
    const { by } = await collect(course, {}, [gate, { ...gate, id: "other", entry: "Other" }]);
    expect(by.s_1.problems).toEqual([expect.stringContaining("ps3/cut.ipynb")]);
  });

  test("is not any folder called submitted", async () => {
    const { lms, files } = await collect(
      zipWith(all("submitted/a.ts", "submitted/b/x.ts"), "submitted.zip"),
    );
    expect([lms, files]).toEqual(["plain", { a: ["a.ts"], b: ["x.ts"] }]);
  });

  test("takes the latest from an exchange folder", async () => {
    const { files } = await named(
      "s+ps1+2027-02-02 01:00:00.1 UTC+xyz/new.ipynb",
      "s+ps1+2027-02-01 01:00:00.1 UTC/old.ipynb",
    );
    expect(files).toEqual({ s: ["ps1/new.ipynb"] });
  });

  test.each([
    ["2027-02-01 10:00:00", "2027-02-01T10:00:00.000Z"],
    ["2027-02-01 10:00:00.5 +0530", "2027-02-01T04:30:00.500Z"],
    ["2027-02-01 10:00:00 PST", "2027-02-01T18:00:00.000Z"],
    ["2027-02-01 10:00:00 IST", undefined],
  ])("reads the time %s", (text, time) => expect(nbgraderTime(text)).toBe(time));
});
