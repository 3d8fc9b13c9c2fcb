import { runJob } from "../../checker";
import { AnswerFinder, type Answer } from "../../grader/answers/find";
import { host } from "../checker/support";

function sourceOf(entry, sources) {
  const cells = sources.map((source) => ({ type: "code", source }));
  const finder = new AnswerFinder([{ name: "lab.ipynb", cells, live: false }]);
  return (finder.find({ id: entry, entry, starter: "" }) as Answer).source;
}

test("a program brings what its cell defines for boot, and entries from any cell", () => {
  const source = sourceOf("main", [
    `defineInit("earlier", () => panic());`,
    `const table = new Section<string>(); table.define("b", "b");`,
    `const seen: string[] = []; const say = (text: string) => seen.push(text);
     configure({ scheduling: "priority" });
     defineInit("all", () => { for (const entry of table) say(entry); });
     defineThread("first", () => say("thread"), { priority: -1 });
     function main() { assert(false, seen.join()); }`,
    `table.define("a", "a");`,
  ]);
  expect(runJob({ source, options: {} }, host).violation.message).toBe("a,b,thread");
});

test("an exercise's answer leaves out a configuration that it was tried with", () => {
  const { text } = sourceOf("solve", [
    `configure({ cpus: 2 }); defineThread("tryIt", () => solve()); defineInit("mine", () => {}); function solve() { return 1; }`,
  ]);
  expect(text.match(/configure|defineThread|defineInit/g)).toEqual(["defineInit"]);
});
