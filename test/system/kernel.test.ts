import fs from "node:fs";
import path from "node:path";
import { errorsOf, shownText, Student } from "./jupyter";

const student = new Student();
let cells;

beforeAll(() => {
  student.setUp();
  fs.writeFileSync(path.join(student.folder, "beside.ts"), "export const seven = 7;\n");
  cells = student.runCells({
    imports: 'import { Mutex } from "racelab";\nconsole.log(typeof Mutex);',
    types: 'import { Semaphore } from "racelab";\nconst unused = () => new Semaphore("one");',
    afterError: 'console.log("ran");',
    unimported: "console.log(typeof Spinlock, typeof check);",
    node: 'import * as os from "os";\nconsole.log(typeof os.EOL, process.cwd());',
    beside: 'import { seven } from "./beside";\nconsole.log(seven);',
    exports: `export function twice(n: number) { return 2 * n; }
      export default class Box { size = 3; }
      export const four = 4;
      export interface Shape { sides: number }
      const five = 5;
      export { five };`,
    useExports:
      "const s: Shape = { sides: five };\nconsole.log(twice(four), new Box().size, s.sides);",
    shorthand: "console.log(JSON.stringify({ four }));",
    forAwait: "for await (const n of [Promise.resolve(9)]) console.log(n);",
    newer: `const odd: Set<number> = new Set([1, 3]).union(new Set([5]));
      const { promise, resolve } = Promise.withResolvers<number>();
      resolve(odd.values().map((n) => n * 2).toArray().toSorted((a, b) => b - a).findLast(Boolean));
      function* count() { yield 7; }
      class Own implements IterableIterator<number> {
        next() { return { value: 1, done: true }; }
        [Symbol.iterator]() { return this; }
      }
      const signal = AbortSignal.any([AbortSignal.abort("why")]);
      console.log(await promise, Map.groupBy(odd, (n) => n > 1).size, await Promise.try(() => 4),
        (await Array.fromAsync(count().take(1)))[0], Iterator.from(new Own()).toArray().length, signal.reason);`,
    newerTypes: "const words: string[] = [1].values().drop(0).toArray();",
    throws: 'function explode() { throw new RangeError("too far"); }\nexplode();',
    flood: "for (let i = 0; i < 3000; i++) console.log(i);",
    last: "four + 1",
  });
});

afterAll(() => student.remove());

test("a notebook in an unrelated folder imports racelab, with its types", () => {
  expect(shownText(cells.imports)).toBe("function\n");
  expect(shownText(cells.types)).toMatch(/2:\d+ - Argument of type 'string' is not assignable/);
});

test("racelab's names need no import, as when grading", () => {
  expect(shownText(cells.unimported)).toBe("function function\n");
});

test("Node's modules and the files beside the notebook can be imported", () => {
  expect(shownText(cells.node)).toBe(`string ${student.folder}\n`);
  expect(shownText(cells.beside)).toBe("7\n");
});

test("a cell has the newer built-ins, with their types", () => {
  expect(shownText(cells.newer)).toBe("2 2 4 7 0 why\n");
  expect(shownText(cells.newerTypes)).toMatch(
    /'number\[\]' is not assignable to type 'string\[\]'/,
  );
});

test("a cell may export", () => {
  expect(cells.exports.outputs).toEqual([]);
  expect(shownText(cells.useExports)).toBe("8 3 5\n");
});

test("shorthand properties and top-level for await work", () => {
  expect(shownText(cells.shorthand)).toBe('{"four":4}\n');
  expect(shownText(cells.forAwait)).toBe("9\n");
});

test("a failure is an error output, and the next cell is not dropped", () => {
  expect(errorsOf(cells.types)).toMatchObject([{ ename: "CompileError" }]);
  expect(shownText(cells.afterError)).toBe("ran\n");
  expect(errorsOf(cells.throws)).toMatchObject([
    {
      ename: "RangeError",
      evalue: "too far",
      traceback: ["RangeError: too far", "    in explode"],
    },
  ]);
});

test("no output is lost", () => {
  expect(shownText(cells.flood)).toBe(Array.from({ length: 3000 }, (_, i) => `${i}\n`).join(""));
  expect(shownText(cells.last)).toBe("5\n");
});

test("Run All stops at a failure, an interrupt stops a cell, and a shutdown ends the kernel", () => {
  const script = `
import json
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="racelab")
def status():
    reply = client.get_shell_msg(timeout=60)
    return reply["content"]["status"] if reply["msg_type"] == "execute_reply" else status()
seen = []
try:
    for code in ["let kept = 1", "throw new Error()", "kept = 2"]:
        client.execute(code)
    seen += [status(), status(), status()]
    for code in ["while (true) {}", "await new Promise(() => {})"]:
        client.execute('console.log("started");' + code)
        while client.get_iopub_msg(timeout=60)["msg_type"] != "stream":
            pass
        manager.interrupt_kernel()
        seen.append(status())
    client.execute("if (kept !== 1) throw new Error(); setInterval(() => {}, 1000)")
    seen.append(status())
    client.shutdown()
    seen.append(manager.provisioner.process.wait(timeout=60))
finally:
    manager.shutdown_kernel(now=True)
print(json.dumps(seen))`;
  expect(JSON.parse(student.python(script))).toEqual([
    ...["ok", "error", "aborted"],
    ...["error", "error"],
    ...["ok", 0],
  ]);
});
