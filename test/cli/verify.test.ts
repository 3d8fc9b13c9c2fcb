import { folderWith } from "../grader/support";
import { racelab } from "./run";

const SURVIVOR = "larger: > to >= in `a > b`";
const CAUGHT = "larger: 0 to 1 in `pair[0]`";

const answer = (result) =>
  `function larger(pair: number[]) {\n  const [a, b] = [pair[0], pair[1]];\n  return ${result};\n}\n`;
const record = (mutant, formatVersion = 1) => ({
  "mine/larger/solutions/survivors.yaml": JSON.stringify({
    formatVersion,
    survivors: [{ solution: "compare.ts", mutants: [SURVIVOR, mutant], why: "Equal is either." }],
  }),
});

function verify(files, ...args) {
  const folder = folderWith({
    "mine/larger/exercise.yaml": `
      formatVersion: 1
      title: The larger of two
      entry: larger
      options: { sequential: true }
      checks: [{ id: pairs, name: It is the larger, points: 1, scenario: "scenarios.ts#pairs" }]`,
    "mine/larger/lesson.md": "Return the larger.",
    "mine/larger/scenarios.ts": `import { fail } from "racelab/checks";
      export function pairs(larger) {
        if (larger([1, 2]) !== 2 || larger([2, 1]) !== 2) fail("wrong-result", "Not the larger.");
      }`,
    "mine/larger/starter.ts": answer("0"),
    "mine/larger/solutions/compare.ts": answer("a > b ? a : b"),
    "mine/larger/mistakes/first.ts": `// @caught-by pairs wrong-result\n${answer("a")}`,
    ...files,
  });
  return racelab(folder, ["verify", "--exercises", "mine", "--jobs", "1", ...args]);
}

test("a survivor is listed with its line, and the printed entry explains it once it has a reason", () => {
  const { status, stdout } = verify({});
  expect(stdout).toContain("3 tried, 2 caught, 0 explained, 1 unexplained");
  expect(stdout).toContain(`SURVIVED  solutions/compare.ts:3  ${SURVIVOR}`);
  expect(status).toBe(1);

  const draft = stdout.slice(stdout.indexOf("  formatVersion"));
  const pasted = (text) => verify({ "mine/larger/solutions/survivors.yaml": text });
  expect(pasted(draft)).toMatchObject({ status: 2, stderr: expect.stringContaining("why") });
  expect(pasted(draft.replace('""', "Equal is either.")).status).toBe(0);
});

test.each([
  [CAUGHT, "the check pairs fails it"],
  ["larger: drop `m.unlock()`", "there is no such mutant"],
])("an explanation of %s is stale", (mutant, cause) => {
  const { status, stdout } = verify(record(mutant), "--json", "--jobs", "2");
  const [{ mutation }] = JSON.parse(stdout).exercises;
  expect(mutation.stale).toEqual([{ solution: "solutions/compare.ts", mutant, cause }]);
  expect(status).toBe(1);
});

test("--no-mutants runs the known answers alone, and one that belies itself fails", () => {
  expect(verify({}, "--no-mutants").status).toBe(0);
  const { status, stdout } = verify(
    { "mine/larger/solutions/last.ts": answer("b") },
    "--no-mutants",
  );
  expect(stdout).toMatch(/WRONG solutions\/last.ts +0\/1\n +pairs: should pass, but fails/);
  expect(status).toBe(1);
});

test("a record from a later release is refused by name", () => {
  const { status, stderr } = verify(record(CAUGHT, 2));
  expect(stderr).toContain("survivors.yaml: formatVersion 2 needs a newer racelab");
  expect(status).toBe(2);
});
