import path from "node:path";
import { readAssignment } from "../../grader/assignment";
import { parseDeadline } from "../../grader/assignment/dates";
import { addPoints } from "../../grader/marks";
import { folderWith } from "../grader/support";
import { tally } from "./course";

const load = (content: string | Buffer, files = {}) =>
  readAssignment(path.join(folderWith({ "lab.yaml": content, ...files }), "lab.yaml"));
const iso = (time: number) => new Date(time).toISOString();

test("a file is read as people type it", async () => {
  const text = `Title: 2027
Exercise Folders: own
exercises:
  - ID: Tally
    points: 3,33
questions: [{ id:\u00a0Why, points: "2" }]
due: 27 March 2027, 11:59 pm
time_zone: Europe/Berlin
late: { percent per day: 10%, of: Score }
extensions:
  007: 2 days
  other: 2027-04-01
heldBack:
`.replaceAll("\n", "\r\n");
  const assignment = await load(Buffer.from(`\ufeff${text}`, "utf16le"), tally);
  expect(assignment).toMatchObject({
    title: "2027",
    questions: [{ id: "why", title: "why", points: 2 }],
    late: { percentPerDay: 10, percent: 0, maxPercent: 100, of: "score" },
    heldBack: "full",
  });
  expect(assignment.exercises[0].checks.map(({ points }) => points)).toEqual([1.33, 2]);
  expect(iso(assignment.due)).toBe("2027-03-27T22:59:59.999Z");
  // The clocks change in between, and the time of day stays.
  expect(iso(assignment.extensions.get("007"))).toBe("2027-03-29T21:59:59.999Z");
  expect(iso(assignment.extensions.get("other"))).toBe("2027-04-01T21:59:59.999Z");
});

test("scaled points add up exactly", async () => {
  const json = JSON.stringify({ exercises: [{ id: "monitor-semaphore", points: 7 }] }, null, "\t");
  const [{ checks }] = (await load(json)).exercises;
  expect(addPoints(checks.map(({ points }) => points))).toBe(7);
});

test.each([
  "2027-02-13 17:00",
  "2027-02-13T16:00Z",
  "2027-02-13T11:00:59-05:00",
  "2027/2/13 5pm",
  "13.02.2027 17:00",
  "13/02/2027 17:00",
  "2/13/2027 5:00 P.M.",
  "Sat, Feb 13th, 2027 at 11:00 America/New_York",
  "13-FEB-2027 16:00 UTC",
])("%s is understood", (text) => {
  expect(iso(parseDeadline(text, "Europe/Berlin").toMillis())).toBe("2027-02-13T16:00:59.999Z");
});

test.each([
  ["due: 01/02/2027 12:00 UTC", /due: .* may be 2027-02-01 or 2027-01-02/],
  ["due: 2027-02-01 12:00", /due: .* has no time zone/],
  ["due: 2027-02-01 12:00 CST", /"CST" is not a time zone/],
  ["due: 2027-02-30 12:00 UTC", /is not a date/],
  ["due: 2027-02-01 25:00 UTC", /no valid time/],
  ["due: 2027-10-31 02:30 Europe/Berlin", /change of the clocks/],
  ["due: 2027-03-28 02:30 Europe/Berlin", /change of the clocks/],
  ["due: 2027-02-01 12:00 UTC\nextensions: { a: 2026-02-02 }", /extensions\.a: .* before/],
  ["extensions: { a: 2 days }", /extensions\.a: .* needs the field due/],
  ["late: { percent: 110 }", /late\.percent must be <= 100/],
  ["late: { perDay: 10 }", /late has the unknown field "perDay".*percentPerDay/],
  ["questions: [{ id: q, points: '1,500' }]", /questions\[0\]\.points: .* 1\.500 or 1500/],
  ["questions: [{ id: q, points: 1,5 }]", /decimal point/],
  ["questions: [{ id: isr-counter, points: 1 }]", /listed twice/],
  ["late:\n  percent:", /late\.percent must be number/],
  ["heldBack: none", /heldBack must be one of full, message/],
  ["formatVersion: 2\nnewField: 1", /needs a later racelab/],
  ["Exercises: [two-locks]", /exercises is given twice/],
])("%j is refused, with the file and the field", async (line, cause) => {
  const error = await load(`exercises: [isr-counter]\n${line}`).catch((thrown) => thrown);
  expect(error.message).toMatch(/lab\.yaml/);
  expect(error.message).toMatch(cause);
});
