// Golden files for a real failure of every kind. After a deliberate change, read the difference and run jest -u.
import { resultToHtml } from "../../reports/html";
import { exerciseToHtml } from "../../reports/notebook";
import { verdictToText } from "../../reports/text";
import { result } from "./fixtures";
import { gallery, program } from "./gallery";

const failures = Object.fromEntries(Object.entries(gallery).map(([kind, make]) => [kind, make()]));

/** Each picture's title and labels. */
function picturesOf(graded) {
  const pictures = resultToHtml(result([graded])).match(/<svg[^]*?<\/svg>/g) ?? [];
  for (const picture of pictures) expect(picture).not.toMatch(/NaN|undefined|Infinity/);
  return pictures.map((svg) =>
    [...svg.matchAll(/aria-label="([^"]*)|<text[^>]*>([^<]+)/g)]
      .map(([, a, b]) => a ?? b)
      .join(" | "),
  );
}

test.each(Object.keys(gallery))("%s", (kind) => {
  const { checks, answer } = failures[kind];
  expect(checks[0].violation.kind).toBe(kind);
  expect(checks[0].violation.line).toBeGreaterThan(0);
  // The schedules have golden files of their own, in explanations.test.ts.
  const words = verdictToText(checks[0], answer).split(/\n\n(?= {6}| {2}Replay)/)[0];
  expect([words, ...picturesOf(failures[kind])].join("\n\n")).toMatchSnapshot();
  expect(exerciseToHtml(failures[kind])).not.toMatch(/\bsrc=|href=|url\(|@import/);
});

test("a lock that was never released has a wait-for graph without a circle", () => {
  expect(picturesOf(program("never-released"))).toEqual([
    "Who waits for whom | B | on line 7 | waits for | mutex | Mutex | is held by | A | has finished",
  ]);
});
