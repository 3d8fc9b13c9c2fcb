import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import puppeteer from "puppeteer-core";
import { bargingSemaphore, correctSemaphore } from "./answers";
import { cli, Student } from "./jupyter";

const NOTEBOOK = "02-monitors-and-semaphores.ipynb";
const ANSWER = "monitor-semaphore-answer";
const CHECK = "monitor-semaphore-check";

const student = new Student();
let lab;
let browser;
let page;

/** Starts Jupyter as a student does, and gives the address that it prints. */
function startLab() {
  const options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=18877"];
  // The page under test is Notebook's, so a JupyterLab elsewhere on the PATH must stay out of sight.
  const env = { ...student.env, PATH: "/usr/bin:/bin" };
  lab = spawn(process.execPath, [cli, "lab", student.folder, "--", ...options], { env });
  return new Promise<URL>((resolve, reject) => {
    let log = "";
    lab.on("exit", () => reject(new Error(`racelab lab stopped:\n${log}`)));
    lab.stderr.on("data", (data) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\/\S*token=\w+(?=\s)/.exec((log += data));
      if (address) resolve(new URL(address[0]));
    });
  });
}

beforeAll(async () => {
  const address = await startLab();
  address.pathname = `/notebooks/${NOTEBOOK}`;
  browser = await puppeteer.launch({
    executablePath: "/usr/bin/chromium",
    args: ["--disable-gpu", ...(process.getuid() === 0 ? ["--no-sandbox"] : [])],
    defaultViewport: { width: 1200, height: 900 },
  });
  page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(address.href);
  await page.waitForFunction("window.Jupyter?.notebook?.kernel?.info_reply?.status === 'ok'");
  await page.evaluate("Jupyter.notebook.set_autosave_interval(0)");
});

afterAll(async () => {
  await browser?.close();
  if (lab?.exitCode === null) {
    lab.kill("SIGTERM");
    await once(lab, "exit");
  }
  student.remove();
});

const cell = (id) => `Jupyter.notebook.get_cells().find((cell) => cell.id === "${id}")`;

/** Clicks the cell, types over it if there is text, presses Shift+Enter, and reads its output. */
async function run(id, text?) {
  const editor = await page.evaluateHandle(`${cell(id)}.element.find(".CodeMirror")[0]`);
  await editor.click();
  if (text !== undefined) {
    await page.evaluate(`${cell(id)}.code_mirror.execCommand("selectAll")`);
    await page.keyboard.sendCharacter(text);
    await page.waitForFunction(`${cell(id)}.get_text() === ${JSON.stringify(text)}`);
  }
  const before = await page.evaluate(`${cell(id)}.input_prompt_number ?? 0`);
  await page.keyboard.down("Shift");
  await page.keyboard.press("Enter");
  await page.keyboard.up("Shift");
  await page.waitForFunction(
    `${cell(id)}.input_prompt_number > ${before} && !Jupyter.notebook.kernel_busy`,
  );
  return page.evaluate(`${cell(id)}.element.find(".output")[0].innerText`);
}

test("an edit that was never saved is checked, and the failing schedule is shown", async () => {
  await run("setup");
  expect(await run(CHECK)).toContain("has not been run");

  await run(ANSWER, bargingSemaphore);
  const failing = await run(CHECK);
  if (process.env.RACELAB_SCREENSHOT) {
    // The page scrolls inside itself, so all that is to be seen has to fit in the window.
    await page.setViewport({ width: 1200, height: 6000 });
    const element = await page.evaluateHandle(`${cell(CHECK)}.element[0]`);
    await element.screenshot({ path: process.env.RACELAB_SCREENSHOT });
  }
  expect(failing).toContain("this.count--");
  expect(await page.evaluate(`${cell(CHECK)}.element.find(".output_html table").length`)).not.toBe(
    0,
  );

  await run(ANSWER, correctSemaphore);
  const passing = await run(CHECK);
  expect(passing).toContain("A spurious wake-up lets nobody through");
  expect(passing).not.toMatch(/\bfailed\b/i);

  expect(fs.readFileSync(path.join(student.folder, NOTEBOOK), "utf8")).not.toContain("this.freed");
});

/** Adds a cell under the last one, and runs it. */
async function runNew(id, text) {
  await page.evaluate(`Jupyter.notebook.insert_cell_at_bottom("code").id = "${id}"`);
  await run(id, text);
  return page.evaluateHandle(`${cell(id)}.element.find(".output")[0]`);
}

const textOf = (output, selector) => output.$eval(selector, (element) => element.innerText);

async function keep(output, name) {
  const file = process.env.RACELAB_SCREENSHOT?.replace(/\.png$/, `-${name}.png`);
  if (file) await output.screenshot({ path: file });
}

test("the interrupt button stops an endless loop, and the kernel keeps its variables", async () => {
  await runNew("kept", "const kept = 6;");
  const looping = runNew("looping", 'console.log("looping");\nwhile (true) {}');
  await page.waitForFunction(`${cell("looping")}?.output_area.outputs.length > 0`);
  await page.click('[data-jupyter-action="jupyter-notebook:interrupt-kernel"]');
  expect(await textOf(await looping, ".output_error")).toContain("Interrupted.");
  expect(await textOf(await runNew("used", "kept * 7"), ".output_stdout")).toContain("42");
});

let deadlock;

test("the stepper goes forward and back, by mouse and by keys that Jupyter does not see", async () => {
  const program = fs.readFileSync(
    path.join(__dirname, "../reports/programs/circular-wait.ts"),
    "utf8",
  );
  deadlock = await runNew("deadlock", `${program}await explore();`);
  await (await deadlock.$("summary")).click();
  expect(await textOf(deadlock, ".rl-panel")).toMatch(/^Step 1 of \d+/);

  await (await deadlock.$('[data-do="last"]')).click();
  const last = await textOf(deadlock, ".rl-panel");
  expect(last).toContain("waits on line 7 for forks[1], which diner 1 holds; holds forks[0]");
  expect(last).toContain("seat = 0");
  expect(await textOf(deadlock, ".rl-now")).toMatch(/forks\[\(seat \+ 1\) % 3\][^]*diner 2/);
  await keep(deadlock, "stepper");

  for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowLeft", "1", "x"])
    await page.keyboard.press(key);
  expect(await textOf(deadlock, ".rl-panel")).toMatch(/^Step 2 of/);
  expect(await page.evaluate(`${cell("deadlock")}.cell_type`)).toBe("code");
});

test("a schedule that is played and pasted earns the marks", async () => {
  const game = await runNew("game", 'await play("be-the-scheduler");');
  await (await game.$('[data-do="1"]')).click();
  for (const key of ["1", "ArrowLeft", "2", "1", "2"]) await page.keyboard.press(key);
  expect(await textOf(game, ".rl-panel")).toContain("count = 1");
  await keep(game, "game");
  for (const key of ["1", "1", "1", "1"]) await page.keyboard.press(key);
  expect(await textOf(game, ".rl-panel")).toContain("You broke it.");

  const answer = await textOf(game, ".rl-answer");
  expect(answer).toBe('const schedule = "A B A B A A B B";');
  await runNew("schedule", `// @answer be-the-scheduler\n${answer}`);
  const verdict = await runNew("verdict", 'await check("be-the-scheduler");');
  expect(await textOf(verdict, ".racelab")).toContain("Breaks the program, in 8 steps.");
});

test("in a dark theme, the text and the pictures take the theme's colour", async () => {
  await page.addStyleTag({ content: ".output, .rendered_html { background: #111; color: #eee }" });
  const colours = await deadlock.evaluate((output) => {
    const styleOf = (selector) => getComputedStyle(output.querySelector(selector));
    return [styleOf("svg text").fill, styleOf("svg path").stroke, styleOf("button").color];
  });
  expect(colours).toEqual(Array(3).fill("rgb(238, 238, 238)"));
  await keep(deadlock, "dark");
});

test("an untrusted notebook shows the words and the schedule, and no remains of a widget", async () => {
  // Styles from trusted outputs would reach the others, so those go first.
  await page.evaluate(`{
    const saved = Jupyter.notebook.get_cells().filter((it) => it.output_area)
      .map(({ output_area: area }) => [area, area.toJSON()]);
    for (const [area] of saved) area.clear_output(false, true);
    for (const [area, outputs] of saved) { area.trusted = false; area.fromJSON(outputs); }
  }`);
  const shown = (id) => page.evaluate(`${cell(id)}.element.find(".output")[0].innerText`);
  expect(await shown("deadlock")).toContain("wait in a circle");
  expect(await shown("deadlock")).toContain("forks[0].lock() blocks");
  expect(await shown("deadlock")).not.toMatch(/Step through|is held by|querySelector/);
  expect(await shown("game")).toContain("count = seen + 1");
  expect(await shown("game")).not.toContain("Undo");
  await keep(deadlock, "untrusted");
});
