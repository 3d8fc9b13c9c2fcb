import { Progress } from "../../cli/grade-progress";
import { SimilarityIndex } from "../../grader/class/similarity";
import { bandsOf, median } from "../../reports/class/distribution";
import { known } from "../grader/support";

const original = known("monitor-semaphore/solutions/tickets");
const others = [
  "baton",
  "cascade",
  "count-and-signal",
  "broadcast-outside",
  "counted-wake-ups",
].map((name) => known(`monitor-semaphore/solutions/${name}`));

function disguised(text: string, suffix: string) {
  const fields = [...text.matchAll(/(?<=this\.)\w+/g)].map(([name]) => name);
  const renamed = text.replace(new RegExp(`\\b(${fields.join("|")})\\b`, "g"), `$1${suffix}`);
  return renamed.replace(/\/\/.*/g, "// Mine.").replaceAll(";", "");
}

function groupsAmong(texts: string[], starter = known("monitor-semaphore/starter")) {
  const index = new SimilarityIndex(starter);
  texts.forEach((text, i) => index.add(`s${i}`, text));
  return index.groups();
}

test("a disguised copy is found, and independent answers are not", () => {
  expect(groupsAmong([original, ...others])).toEqual([]);
  expect(groupsAmong([original, disguised(original, "X"), ...others, others[0]])).toEqual([
    { students: ["s0", "s1"], similarity: 1, verbatim: false },
    { students: ["s2", "s7"], similarity: 1, verbatim: true },
  ]);
});

test("neither starter code nor the class's usual answer is a lead", () => {
  const edited = [`${original}\nconst a = 1;`, `${original}\nlet b = [2];`];
  expect(groupsAmong(edited)).toHaveLength(1);
  expect(groupsAmong(edited, original)).toEqual([]);
  expect(groupsAmong([..."ABCDEF"].map((suffix) => disguised(original, suffix)))).toEqual([]);
});

test("every mark falls in one band, and full marks in their own", () => {
  const bands = bandsOf({ scores: [0, 4.99, 5, 42.5, 43, 44], maxScore: 43 });
  expect(bands.filter(({ count }) => count > 0)).toEqual([
    { from: 0, count: 2 },
    { from: 5, count: 1 },
    { from: 40, count: 1 },
    { from: 43, count: 2 },
  ]);
  expect(bandsOf({ scores: [0], maxScore: 0 })).toEqual([{ from: 0, count: 1 }]);
  expect(median([10, 2, 9, 1])).toBe(5.5);
});

test("on a terminal the progress is one line, which fills", () => {
  const written: string[] = [];
  const terminal = { isTTY: true, columns: 80, write: (text: string) => written.push(text) };
  new Progress(2, terminal as never).advance({ handin: {}, marks: {} } as never);
  expect(written.at(-1)).toMatch(/^\r.* █{15}░{15} 1\/2/);
  expect(written.join("")).not.toContain("\n");
});
