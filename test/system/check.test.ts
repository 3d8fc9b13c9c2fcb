import fs from "node:fs";
import path from "node:path";
import { bargingSemaphore, correctSemaphore, mistypedSemaphore } from "./answers";
import { errorsOf, root, shownHtml, shownText, Student } from "./jupyter";

const student = new Student();
const CHECK = 'await check("monitor-semaphore");';
const FULL_MARKS = /\b([1-9]\d*) ?(?:\/|of) ?\1\b/;

beforeAll(() => student.setUp());
afterAll(() => student.remove());

/** The line with the exercise's title holds its marks. */
const hasFullMarks = (cell) =>
  FULL_MARKS.test(
    shownText(cell)
      .split("\n")
      .find((line) => line.includes("A semaphore from a monitor")),
  );

describe("on racelab's kernel", () => {
  let cells;
  const usingHelper = correctSemaphore.replace("this.count++", "this.count += STEP");

  beforeAll(() => {
    cells = student.runCells({
      neverRun: CHECK,
      unknown: 'await check("semaphore");',
      correct: correctSemaphore,
      passes: CHECK,
      barging: bargingSemaphore,
      fails: CHECK,
      mistyped: mistypedSemaphore,
      typeError: CHECK,
      unclosed: correctSemaphore.replace("this.count--;", "this.count-- <b>;"),
      syntaxError: CHECK,
      exotic: correctSemaphore.replace("this.count--;", "this.count--; new Proxy({}, {});"),
      unsupported: CHECK,
      helper: "const STEP = 1;",
      usingHelper,
      helped: CHECK,
      brokenHelper: "const STEP = 2;",
      staleHelper: CHECK,
      summary: "await check();",
    });
  });

  test("an answer that never ran is said to be so", () => {
    expect(shownText(cells.neverRun)).toMatch(/has not been run.*@answer monitor-semaphore/s);
  });

  test("an unknown exercise is an error that lists the known ones", () => {
    expect(errorsOf(cells.unknown)[0].evalue).toMatch(/no exercise "semaphore".*"isr-counter"/);
  });

  test("the latest run of the answer is graded", () => {
    expect(cells.correct.outputs).toEqual([]);
    expect(hasFullMarks(cells.passes)).toBe(true);
    expect(hasFullMarks(cells.fails)).toBe(false);
  });

  test("a failure is one output, with the student's lines in HTML and in text", () => {
    expect(cells.fails.outputs).toHaveLength(1);
    expect(shownText(cells.fails)).toContain("this.count--");
    expect(shownHtml(cells.fails).replace(/<[^>]*>/g, "")).toContain("this.count--");
  });

  test("an answer with a type error is checked by its behaviour, and told of the error", () => {
    expect(shownText(cells.mistyped)).toContain("does not look at types");
    expect(shownText(cells.typeError)).toMatch(/type error on line 23: Type 'number'/);
    expect(hasFullMarks(cells.typeError)).toBe(true);
  });

  test("what racelab cannot run is named, and left to a person", () => {
    expect(cells.exotic.outputs).toEqual([]);
    expect(shownText(cells.unsupported)).toMatch(/Needs review.*`Proxy` is valid TypeScript/s);
  });

  test("a syntax error is not hidden by an earlier, correct run", () => {
    expect(hasFullMarks(cells.syntaxError)).toBe(false);
    expect(shownText(cells.syntaxError)).toMatch(/line 16/i);
    expect(shownText(cells.syntaxError)).not.toContain("type error");
  });

  test("a helper from another cell is taken as it ran last", () => {
    expect(hasFullMarks(cells.helped)).toBe(true);
    expect(hasFullMarks(cells.staleHelper)).toBe(false);
  });

  test("without an argument, it sums up the answers that have run", () => {
    expect(shownText(cells.summary)).toContain('check("monitor-semaphore")');
    expect(shownText(cells.summary)).not.toContain("isr-counter");
  });

  test("cell ids, as JupyterLab sends them, tell the answer from a copy and from a deleted cell", () => {
    const script = `
import json, sys
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="racelab")
shown = []
try:
    for code, metadata in json.loads(sys.argv[1]):
        request = {"code": code, "stop_on_error": False}
        client.shell_channel.send(client.session.msg("execute_request", request, metadata=metadata))
        text = None
        while True:
            message = client.get_iopub_msg(timeout=120)
            text = message["content"].get("data", {}).get("text/plain", text)
            if message["parent_header"].get("msg_type") == "execute_request" and message["content"].get("execution_state") == "idle":
                break
        if text:
            shown.append({"outputs": [{"text": text}]})
finally:
    manager.shutdown_kernel()
print(json.dumps(shown))`;
    const unmarked = (source) => source.replace(/.*\n/, "");
    const requests = [
      [unmarked(correctSemaphore), { cellId: "monitor-semaphore-answer" }],
      [unmarked(bargingSemaphore), { cellId: "copy" }],
      [CHECK, { cellId: "check" }],
      [CHECK, { cellId: "check", deletedCells: ["monitor-semaphore-answer"] }],
    ];
    const shown = JSON.parse(student.python(script, JSON.stringify(requests)));
    expect(shown.map(hasFullMarks)).toEqual([true, false]);
  });

  test("an interrupt stops a check, and the next one works", () => {
    const script = `
import json, sys
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="racelab")
def last_shown(code, interrupt=False):
    shown = []
    def watch(message):
        if "data" in message["content"]:
            if interrupt and not shown:
                manager.interrupt_kernel()
            shown.append(message["content"]["data"]["text/plain"])
    client.execute_interactive(code, output_hook=watch, timeout=120)
    return shown[-1:]
try:
    answer, check = sys.argv[1:]
    last_shown(answer)
    seen = last_shown(check, interrupt=True) + last_shown(check)
    client.control_channel.send(client.session.msg("interrupt_request", {}))
    client.get_control_msg(timeout=60)
    seen += last_shown(check)
finally:
    manager.shutdown_kernel()
print(json.dumps(seen))`;
    const [stopped, next, afterIdleInterrupt] = JSON.parse(
      student.python(script, correctSemaphore, CHECK),
    );
    expect(stopped).toContain("stopped before it had a verdict");
    expect(next).toBe(shownText(cells.passes));
    expect(afterIdleInterrupt).toBe(next);
  });
});

describe("on tslab's own kernel, with racelab installed beside the notebook", () => {
  let cells;

  beforeAll(() => {
    const kernel = path.join(student.env.JUPYTER_DATA_DIR, "kernels/tslab");
    const tslab = path.join(root, "node_modules/tslab/bin/tslab");
    const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
    fs.mkdirSync(kernel);
    fs.writeFileSync(
      path.join(kernel, "kernel.json"),
      JSON.stringify({ argv, display_name: "TypeScript", language: "typescript" }),
    );
    fs.mkdirSync(path.join(student.folder, "node_modules"));
    fs.symlinkSync(root, path.join(student.folder, "node_modules/racelab"));
    // This kernel drops whatever arrives within 200 ms of a failure, so the test must wait.
    const script = `
import json, sys, time
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="tslab", cwd=sys.argv[1])
cells = {}
try:
    for name, code in json.loads(sys.argv[2]).items():
        outputs = []
        reply = {"status": "abort"}
        while reply["status"] == "abort":
            keep = lambda message: outputs.append(message["content"])
            reply = client.execute_interactive(code, output_hook=keep, timeout=120)["content"]
            time.sleep(0.1)
        cells[name] = {"outputs": [o for o in outputs if "data" in o or "text" in o][-1:]}
finally:
    manager.shutdown_kernel()
print(json.dumps(cells))`;
    const sources = {
      setup: 'import { check } from "racelab";',
      neverRun: CHECK,
      barging: bargingSemaphore,
      fails: CHECK,
      mistyped: mistypedSemaphore,
      typeError: CHECK,
    };
    cells = JSON.parse(student.python(script, student.folder, JSON.stringify(sources)));
  });

  test("an answer that it has not seen comes with how to switch", () => {
    expect(shownText(cells.neverRun)).toMatch(/racelab lab.*TypeScript \(racelab\)/s);
  });

  test("check() works, on an answer that exports too", () => {
    expect(cells.barging.outputs).toEqual([]);
    expect(hasFullMarks(cells.fails)).toBe(false);
    expect(shownText(cells.fails)).toContain("this.count--");
  });

  test("a type error is treated as on racelab's kernel", () => {
    expect(shownText(cells.typeError)).toContain("type error on line 23");
    expect(hasFullMarks(cells.typeError)).toBe(true);
  });
});
