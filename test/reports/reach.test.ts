import { resultToHtml } from "../../reports/html";
import { exerciseToHtml, verdictToHtml } from "../../reports/notebook";
import { resultToText, verdictToText } from "../../reports/text";
import { linesName } from "../../reports/view/unreached";
import { describeCoverage } from "../../reports/view/verdict";
import { check, counter, exercise, lostUpdate, result } from "./fixtures";

const lines = (numbers, place?) => numbers.map((line) => ({ line, place }));

test.each([
  [lines([7]), "line 7"],
  [lines([7, 12, 13, 14]), "lines 7 and 12–14"],
  [[...lines([2, 3], "cell 4"), ...lines([4])], "lines 2–3 of cell 4, and line 4"],
  [lines([1, 3, 5, 7, 9, 11, 13, 15, 17, 18]), "lines 1, 3, 5, 7, 9, 11, 13 and 15, and 2 more"],
])("names lines (%#)", (given, name) => {
  expect(linesName(given)).toBe(name);
});

test("lines that no check ran are named everywhere, and marked in the listing", () => {
  const graded = exercise([check("adds")], { unreachedRows: [2, 3, 5] });
  const page = resultToHtml(result([graded]));
  for (const shown of [page, exerciseToHtml(graded), resultToText(result([graded]))])
    expect(shown).toContain("Lines 2–3 and 5 have code that no check ran");
  const marked = [...page.matchAll(/<tr class="rl-unreached"><td class="rl-line">(\d+)/g)];
  expect(marked.map(([, line]) => line)).toEqual(["2", "3", "5"]);
  expect(resultToHtml(result([exercise([check("adds")])]))).not.toContain("no check ran");
});

test("the smallest client comes before the schedule, whole, highlighted and escaped", () => {
  const long = `  spawn(() => counter.add("${"x".repeat(120)}"));`;
  const code = `const tag = "<b>\x1b";\n${long}\n`;
  const violation = { ...lostUpdate(), evidence: [{ type: "client" as const, code }] };
  const verdict = { status: "failed", coverage: "exhaustive", violation } as const;
  const text = verdictToText(verdict, counter);
  expect(text).toContain(
    `The smallest client that fails\n    const tag = "<b>\\u001b";\n    ${long}\n`,
  );
  expect(text.indexOf("smallest client")).toBeLessThan(text.indexOf("At the start"));

  const html = verdictToHtml(verdict, counter);
  const [, client] = /<pre class="rl-client">(.*?)<\/pre>/s.exec(html);
  expect(client).toContain('<span class="hljs-keyword">const</span>');
  expect(client).toContain("&lt;b&gt;\\u001b");
  expect(client.split("\n")).toHaveLength(2);
  expect(html.indexOf("smallest client")).toBeLessThan(html.indexOf("At the start"));
});

test.each([
  [
    "exhaustive",
    { states: 1234 },
    "Holds for A; for B; for C, under every schedule (1,234 states).",
  ],
  ["sampled", { states: 9 }, "Holds for A; for B; for C (9 states)."],
  ["sampled", { steps: 70 }, "Holds for A; for B; for C (70 steps)."],
  [
    "bounded",
    { states: 9, cutShort: true },
    "Holds for A; for B; for C (9 states). A search ran out",
  ],
] as const)("a %s pass says which clients it covered (%#)", (coverage, counts, words) => {
  const explored = { ...counts, clients: ["A", "B", "C"] };
  expect(describeCoverage({ status: "passed", coverage, explored })).toContain(words);
});
