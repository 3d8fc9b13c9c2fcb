import { bargingSemaphore } from "./answers";
import { runJob } from "../../checker";
import { loadExercises } from "../../exercises/load";
import { host } from "../checker/support";
import { errorsOf, shownText, Student } from "./jupyter";

const student = new Student();
afterAll(() => student.remove());

const program = (body) => `function main() {
  const threads = [spawn(${body}), spawn(${body})];
  for (const thread of threads) thread.join();
  assert(count === 2, "An update was lost.");
}`;
const helper = "let count = 0;\nfunction add() {\n  count++;\n}";

function semaphoreToken() {
  const exercise = loadExercises().find(({ id }) => id === "monitor-semaphore");
  const { scenario, options } = exercise.checks.find(({ id }) => id === "barging");
  return runJob({ source: { text: bargingSemaphore }, scenario, options }, host).violation.replay;
}

let cells;
beforeAll(() => {
  const token = runJob({ source: { text: `${helper}\n${program("add")}` }, options: {} }, host)
    .violation.replay;
  cells = student.setUp().runCells({
    early: "await explore();",
    helper,
    broken: `${program("add")}\nawait explore({ cpus: 2 });`,
    again: `await replay("${token}");`,
    mended: `const lock = new Mutex();\n${program("() => { lock.lock(); add(); lock.unlock(); }")}`,
    passes: "await explore();",
    stale: `await replay("${token}");`,
    option: "await explore({ cpus: 0 });",
    damaged: `await replay("${token.slice(0, -2)}");`,
    unanswered: `await replay("${semaphoreToken()}");`,
    answer: bargingSemaphore,
    marked: `await replay("${semaphoreToken()}");`,
  });
});

const said = (id) => shownText(cells[id]).replace(/\s+/g, " ");

test("explore says when there is no main()", () => {
  expect(said("early")).toContain("No cell that has run declares");
});

test("explore shows a failure on a helper's own lines, and how to replay it", () => {
  expect(said("broken")).toContain("An update was lost.");
  expect(said("broken")).toContain("on line 3 of cell [2]");
  expect(said("broken")).toMatch(/await replay\("r1\.[\w-]+", \{ cpus: 2 \}\)/);
});

test("explore takes the main() that was declared last", () => {
  expect(said("passes")).toContain("Holds under every schedule");
});

test("replay runs a schedule on the code as it is now", () => {
  expect(said("again")).toContain("The schedule fails again");
  expect(said("stale")).toContain("This schedule does not break the code");
});

test("a token from marking replays on the answer in the notebook", () => {
  expect(said("unanswered")).toContain("has not been run");
  expect(said("marked")).toContain("The schedule fails again");
});

test("a wrong option and a damaged token are errors that say so", () => {
  expect(errorsOf(cells.option)[0].evalue).toContain("cpus must be a whole number from 1");
  expect(errorsOf(cells.damaged)[0].evalue).toContain("Was all of it copied?");
});
