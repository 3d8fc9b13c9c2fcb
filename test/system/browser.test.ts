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
