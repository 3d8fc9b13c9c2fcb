import { resultToHtml, resultToPage } from "../../reports/html";
import { exerciseToHtml } from "../../reports/notebook";
import { check, exercise, lostUpdate, result, resultFullOf } from "./fixtures";

const textOf = (html: string) =>
  html
    .replace(/<style>[^]*?<\/style>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");
const written = (answer: string) =>
  resultToHtml(
    result([], { questions: [{ id: "why", title: "Why?", answer, maxScore: 1 }] }),
  ).split("<body>")[1];
const familiesOf = (name: string) =>
  [...resultToHtml(result([], { name })).matchAll(/@font-face \{ font-family: "racelab (\w+)"/g)]
    .map(([, family]) => family)
    .filter((family) => family !== "sans" && family !== "mono");

test("page one has who, which assignment, lateness, comments, and what to fix first", () => {
  const failing = (count) => Array.from({ length: count }, () => check("adds", lostUpdate()));
  const graded = result(
    [
      exercise(failing(1), { title: "Small loss", automaticScore: 0, score: 0.5 }),
      exercise(failing(2), { title: "Large loss" }),
      exercise([], { title: "Not begun", status: "missing", maxScore: 9 }),
    ],
    {
      name: "Student One",
      assignment: { title: "Lab 2" },
      late: { penalty: 1.5, reason: "Two days late." },
      comment: "See me.",
      questions: [{ id: "why", title: "Why a loop?", answer: "Because.", maxScore: 2 }],
    },
  );
  const [front, rest] = resultToHtml(graded)
    .split(/<section([^]*)/)
    .map(textOf);
  for (const words of ["Student One", "student-01 · Lab 2", "Two days late. –1.5", "See me."])
    expect(front).toContain(words);
  expect(front).toContain("Why a loop? · Not marked yet");
  expect(front).toContain("What to fix first Large loss , line 6. Failed assertion.");
  expect(rest).toContain("The instructor set this mark. The checks alone gave 0.");
  expect(rest).toContain("await replay(`token-1`)");
});

test("full marks leave nothing to fix", () => {
  expect(resultToHtml(result([exercise([check("adds")])]))).not.toContain("What to fix first");
});

test("a written answer keeps its Markdown, but no tag, link or image", () => {
  expect(written("a **b** `c < d` & e\n\n- f")).toContain(
    "a <b>b</b> <code>c &#60; d</code> &#38; e",
  );
  const hostile = written(
    "[a](http://x.test) ![b](http://x.test) <img src=x> <http://x.test> www.x.test\n\n<script>1</script>\n\n# h",
  );
  expect(hostile).not.toMatch(/<img|<script|href="[^#]|<h[13]>h/);
  expect(textOf(hostile)).toContain("[a](http://x.test)");
  expect(textOf(written(`${">".repeat(11_000)} deep`))).toContain("deep");
});

test("a student's text cannot break out of a widget's data", () => {
  const text = `'><img src=x></script>&quot;`;
  const html = exerciseToHtml(resultFullOf(text).exercises[0]);
  const data = /data-frames='([^']*)'/.exec(html)[1];
  const frames = JSON.parse(
    data.replaceAll("&lt;", "<").replaceAll("&#39;", "'").replaceAll("&amp;", "&"),
  );
  expect(JSON.stringify(frames)).toContain("&#60;img");
  expect(JSON.stringify(frames) + html).not.toContain("<img");
  expect(html.split("</script>")).toHaveLength(2);
});

test.each([
  ["Łódź Студент", []],
  ["طالب", ["arabic"]],
  ["छात्र", ["devanagari"]],
  ["学", ["sc"]],
  ["の", ["jp"]],
  ["학", ["kr"]],
])("a page for %s carries only the fonts that it needs", (name, families) => {
  expect(familiesOf(name)).toEqual(families);
  expect(resultToPage(result([], { name })).warning).toBeUndefined();
});

test("a character that no font has is named, even inside a font's range", () => {
  expect(resultToPage(result([], { name: "ก \u{10EFC}\u061D\u0378" })).warning).toMatch(
    /ก \(U\+0E01\).*U\+0378/,
  );
});
