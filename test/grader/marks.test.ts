import { parse } from "csv-parse/sync";
import { plainAssignment } from "../../grader/assignment";
import { folderNames } from "../../grader/batch/files";
import { gradesCsv } from "../../grader/batch/gradebook";
import { addPoints, markChecks, statusOf } from "../../grader/marks";

function mark(...rows: [id: string, status: string, requires?: string[]][]) {
  return markChecks(
    rows.map(([id, status, requires = []]) => ({
      check: { id, name: id, points: 2, requires, hint: "Look." },
      verdict: { status, coverage: "exhaustive" },
    })) as never,
  );
}

test("decimal points add up exactly", () => {
  expect(addPoints([0.1, 0.2])).toBe(0.3);
  expect(addPoints(Array(1000).fill(0.001))).toBe(1);
});

test("only a pass earns points, and an undecided check calls for review", () => {
  const checks = mark(["a", "passed"], ["b", "failed"], ["c", "inconclusive"]);
  expect(checks.map(({ score }) => score)).toEqual([2, 0, 0]);
  expect(checks.map(({ hint }) => hint)).toEqual([undefined, "Look.", "Look."]);
  expect([1, 2, 3].map((n) => statusOf(checks.slice(0, n)))).toEqual([
    "passed",
    "failed",
    "needs-review",
  ]);
});

test("a pass earns nothing while a check that it needs, however indirectly, fails", () => {
  const checks = mark(["a", "failed"], ["b", "passed", ["a"]], ["c", "passed", ["b"]]);
  expect(checks.map(({ score }) => score)).toEqual([0, 0, 0]);
  expect(checks[2].note).toContain("“a”");
});

test("no name becomes a formula or a second cell", () => {
  const names = ["=1+1", "@x", "-x", 'a,"b"', "a;=b", "Zoë"];
  const rows = names.map((student) => ({ student, folder: "", files: [] }));
  const csv = gradesCsv(plainAssignment([]), rows);
  const students = parse(csv, { bom: true, columns: true }).map(({ student }) => student);
  expect(students).toEqual(["'=1+1", "'@x", "'-x", 'a,"b"', "a;=b", "Zoë"]);
  expect(csv).toMatch(/^\ufeff/);
  expect(csv).toContain('"a;=b"');
});

test("every student gets a folder of their own, on any file system", () => {
  const odd = ["..", "a/b", "a\\b", "a_b.", "CON", "é".repeat(300), "x", "X"];
  const folders = folderNames([...odd, "Zoë B"]);
  expect(folders.get("Zoë B")).toBe("Zoë B");
  const names = odd.map((student) => folders.get(student).toLowerCase());
  expect(new Set(names).size).toBe(odd.length);
  for (const name of names) expect(name).toMatch(/^[^./\\][^/\\]{0,50}~[0-9a-f]{8}$/);
});
