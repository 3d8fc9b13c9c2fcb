import path from "node:path";
import { Directory } from "../../grader/adjust/directory";
import { readOverrides } from "../../grader/adjust/overrides";
import { readAssignment, type Assignment } from "../../grader/assignment";
import { overviewOf } from "../../grader/class/overview";
import { forStudent, markSubmission } from "../../grader/mark-submission";
import { Sandbox } from "../../grader/sandbox";
import { assertValidResult } from "../../grader/schemas";
import { classReportToHtml } from "../../reports/class/report";
import { resultToHtml } from "../../reports/html";
import { folderWith } from "../grader/support";
import { RACY, RIGHT, tally } from "./course";

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

let assignment: Assignment;
beforeAll(async () => {
  const text = `exerciseFolders: [own]
exercises: [tally]
questions: [{ id: why, points: 10 }]
due: 2027-02-01 23:59
timeZone: America/New_York
late: { graceMinutes: 5, percentPerDay: 10, maxPercent: 30 }
extensions: { extended: 1 day }`;
  assignment = await readAssignment(path.join(folderWith({ ...tally, "a.yaml": text }), "a.yaml"));
});

const directory = new Directory([
  { student: "s", ids: ["007"], names: ["Same Name"] },
  { student: "t", ids: [], names: ["Same Name"] },
]);

function overridesOf(rows: string, header = "student,item,score,comment") {
  const file = path.join(folderWith({ "o.csv": `${header}\n${rows}` }), "o.csv");
  return readOverrides(file, assignment, directory, ["isr-counter"]);
}

async function mark({ code = RIGHT, written = "", rows = "", changes = {}, ...submission }) {
  const cells = [
    { type: "code" as const, source: code },
    {
      type: "markdown" as const,
      source: written === null ? "" : `<!-- @question why -->${written}`,
    },
  ];
  const marked = await markSubmission(
    { student: "s", documents: [{ name: "lab.ipynb", cells }], ...submission },
    { ...assignment, ...changes },
    { sandbox, overrides: (await overridesOf(rows)).byStudent.get("s") },
  );
  assertValidResult(marked.result);
  return marked;
}

test.each([
  ["within the grace", { submittedAt: "2027-02-02T00:04:59" }, undefined],
  ["on time, in another zone", { submittedAt: "2027-02-02T04:30:00Z" }, undefined],
  ["past the grace", { submittedAt: "2027-02-02T00:05:00" }, 2],
  ["at the end of the first day", { submittedAt: "2027-02-02T23:59:59" }, 2],
  ["at the start of the second", { submittedAt: "2027-02-03T00:00:00" }, 4],
  ["past the cap", { submittedAt: "2027-03-01T00:00:00" }, 6],
  ["within an extension", { student: "extended", submittedAt: "2027-02-02T20:00:00" }, undefined],
  ["past an extension", { student: "extended", submittedAt: "2027-02-03T20:00:00" }, 2],
  ["with no time, whatever the clock says", { changes: { due: 0 } }, undefined],
  ["flagged", { late: true }, 2],
  ["flagged, with an extension", { late: true, student: "extended" }, 0],
  ["flagged, with the days given", { late: true, rows: "s,late,2 days" }, 4],
  ["flagged, and waived", { late: true, rows: "s,late,0" }, 0],
  ["with a penalty above the score", { rows: "s,late,15" }, 10],
])("a submission %s", async (_, submission, penalty) => {
  const { result } = await mark(submission);
  expect([result.late?.penalty, result.score]).toEqual([penalty, 10 - (penalty ?? 0)]);
});

test("a flag that cannot say how late is listed until a row settles it", async () => {
  expect((await mark({ late: true })).review.reasons).toEqual([expect.stringMatching(/1 day/)]);
  expect((await mark({ late: true, rows: "s,late,1 day" })).review.reasons).toEqual([]);
});

test("a penalty on the score counts overrides and written marks", async () => {
  const changes = { late: { ...assignment.late, of: "score" } };
  const rows = "s,tally,7.5,Nearly\nS,WHY,5\n7,overall,,Well done";
  const { result } = await mark({ code: RACY, written: "So.", late: true, changes, rows });
  expect(result).toMatchObject({
    score: 11.25,
    maxScore: 20,
    comment: "Well done",
    exercises: [{ score: 7.5, automaticScore: 4, comment: "Nearly" }],
    questions: [{ answer: "So.", score: 5 }],
  });
});

test("only an answer cell that is there and empty earns 0 by itself", async () => {
  const isFinal = async (written: string) => (await mark({ written })).review.isFinal;
  expect(await Promise.all(["", "Because.", null].map(isFinal))).toEqual([true, false, false]);
});

test("an unreadable file stays listed until each part has a mark", async () => {
  const unread = { documents: [], problems: ["Cut short."] };
  expect((await mark({ ...unread, rows: "s,why,1\ns,overall,,Seen" })).review).toMatchObject({
    reasons: ["Cut short."],
    isFinal: false,
  });
  for (const rows of ["s,tally,8\ns,why,1", "s,overall,9"]) {
    const { result, review } = await mark({ ...unread, rows });
    expect([result.score, review]).toEqual([9, { reasons: [], unmarked: [], isFinal: true }]);
  }
});

test.each([
  ["full", ["Secret pair", "Secret hint", "The tally is", "racelab replay"]],
  ["message", ["Secret pair", "Secret hint", "The tally is"]],
  ["marks", ["Secret pair"]],
  ["total", []],
])("with heldBack: %s, the feedback shows %j", async (heldBack, shown) => {
  const { result } = await mark({ code: RACY });
  const seen = forStudent(result, { ...assignment, heldBack } as Assignment);
  const html = resultToHtml(seen);
  const secrets = ["Secret pair", "Secret hint", "The tally is", "racelab replay"];
  expect(secrets.filter((secret) => html.includes(secret))).toEqual(shown);
  expect(seen.exercises[0].checks.map(({ score, maxScore }) => [score, maxScore])).toEqual([
    [4, 4],
    [0, 6],
  ]);
});

describe("lines that no check ran", () => {
  // Only the held-back check runs line 7, and none runs line 8.
  const code = `class Tally {
    n = 0;
    m = new Mutex();
    add() {
      this.m.lock();
      if (this.n === 0) this.n = 1;
      else this.n++;
      if (this.n > 100) this.n = 0;
      this.m.unlock();
    }
  }`;

  test("are listed once for the exercise, and cost nothing", async () => {
    const { result } = await mark({ code });
    const [{ score, unreachedRows, checks }] = result.exercises;
    expect([score, unreachedRows]).toEqual([10, [8]]);
    expect(checks.filter((check) => "unreached" in check)).toEqual([]);
    expect(classReportToHtml(overviewOf([result], assignment))).toMatch(
      /Code that no check ran.*<bdi>s<\/bdi>.*line 8/s,
    );
  });

  test("are left out where no check passed", async () => {
    const { result } = await mark({ code: code.replace("this.n = 1", "this.n = 5") });
    expect(result.exercises[0]).toMatchObject({ status: "failed", score: 0 });
    expect(result.exercises[0]).not.toHaveProperty("unreachedRows");
  });

  test("say nothing of held-back checks that are hidden", async () => {
    const { result } = await mark({ code });
    const levels = ["full", "message", "marks", "total"].filter((heldBack) => {
      const seen = forStudent(result, { ...assignment, heldBack } as Assignment);
      return resultToHtml(seen).includes("no check ran");
    });
    expect(levels).toEqual(["full"]);
  });
});

test("overrides are read as a spreadsheet saves them, and no row is dropped in silence", async () => {
  const rows = ";;\n7;tally;7,5\n007;tally;;Good\nnobody;why;1\ns;isr-counter;1\nt;why;;";
  const { byStudent, warnings } = await overridesOf(rows, "My marks\nStudent;Item;Score;Comment");
  expect([...byStudent.keys()]).toEqual(["s"]);
  expect(byStudent.get("s").get("tally")).toMatchObject({ score: 7.5, comment: "Good" });
  expect(warnings).toEqual([
    expect.stringMatching(/line 6 .*"nobody"/),
    expect.stringMatching(/line 7 .*not being graded/),
  ]);
});

test("overrides in a later format are refused", async () => {
  const header = "student,item,score,format_version";
  expect((await overridesOf("s,tally,2,1", header)).byStudent.size).toBe(1);
  await expect(overridesOf("s,tally,2,2", header)).rejects.toThrow(/format_version is 2/);
});

test.each([
  ["s,tally,75", /line 2: 75 is more than the 10 points/],
  ["s,tally,+2", /line 2: .* not a plain number/],
  ["s,tally,7,5", /line 2: .*comment "5"/],
  ["s,taly,2", /line 2: "taly" is no item/],
  ["Same Name,tally,2", /line 2: .* may be s or t/],
  ["s,tally,2\n007,tally,3", /line 3: line 2 has another score/],
])("the override %j is refused", async (rows, cause) => {
  await expect(overridesOf(rows)).rejects.toThrow(cause);
});
