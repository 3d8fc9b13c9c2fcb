import { explore } from "./support";

test.each([
  ["a rejection", "function main() {\n\n Promise.reject(new Error('no'));\n}", 3],
  ["a rejection by reject()", "function main() {\n new Promise((_, no) =>\n no('x'));\n}", 3],
  [
    "a throw of a string",
    "async function f() {\n await 0;\n throw 'x';\n}\nfunction main() { f(); }",
    3,
  ],
  [
    "an await without end",
    "async function f() {\n await 0;\n await new Promise(() => {});\n}\nasync function main() {\n await f();\n}",
    3,
  ],
])("%s has its line", (_, text, line) => {
  expect(explore(text).violation.line).toBe(line);
});

test("a trace shows where each async call awaits and goes on", () => {
  const { trace } = explore(`async function f() {
      await 0;
    }
    async function main() { await Promise.all([f(), f()]); assert(false); }`).violation;
  const steps = trace.steps.filter(({ task }) => task?.startsWith("f"));
  expect(steps.map(({ task, kind, row }) => `${task} ${kind} ${row}`)).toEqual([
    "f() #1 await 2",
    "f() #2 await 2",
    "f() #1 resume 2",
    "f() #2 resume 2",
  ]);
});

test("a call on an Atomic tells what it returned apart from what the Atomic holds", () => {
  const { trace } = explore(`function main() {
    const a = new Atomic(5); a.add(2); a.compareAndSet(0, 1); assert(false); }`).violation;
  expect(trace.steps.filter(({ kind }) => kind === "kernel")).toMatchObject([
    { previous: "5", value: "7", returned: "5" },
    { value: "7", returned: "false" },
  ]);
});
