import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { jupyterDataFolder } from "../../notebooks/kernelspec";
import { packageRoot } from "../../grader/package-root";
import { courseFolder } from "../../notebooks/paths";

const NOTEBOOK = "02-monitors-and-semaphores.ipynb";
let home;
const inHome = (...names) => path.join(home, ...names);

beforeEach(() => (home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "racelab lab ")))));
afterEach(() => fs.rmSync(home, { recursive: true }));

/** On a machine that has no Jupyter. */
function lab(...args) {
  return spawnSync(process.execPath, [path.join(packageRoot, "dist/cli/main.js"), "lab", ...args], {
    cwd: home,
    encoding: "utf8",
    env: { HOME: home, USERPROFILE: home, PATH: home, JUPYTER_DATA_DIR: inHome("data") },
  });
}

test("it registers the kernel and copies the notebooks", () => {
  expect(lab("--no-start").status).toBe(0);
  expect(fs.readdirSync(inHome("racelab-notebooks"))).toEqual(fs.readdirSync(courseFolder));
  const { argv } = JSON.parse(fs.readFileSync(inHome("data/kernels/racelab/kernel.json"), "utf8"));
  expect(argv).toEqual([process.execPath, expect.any(String), "{connection_file}"]);
  expect(fs.existsSync(argv[1])).toBe(true);
});

test.each([
  ["not even JSON", /\(yours, left as it is\)/],
  [JSON.stringify({ metadata: { racelab: { edition: "older" } } }), /for the current edition/],
])("it never writes over the student's file: %s", (work, message) => {
  fs.mkdirSync(inHome("mine"));
  fs.writeFileSync(inHome("mine", NOTEBOOK), work);
  expect(lab("mine", "--no-start").stdout).toMatch(message);
  expect(fs.readFileSync(inHome("mine", NOTEBOOK), "utf8")).toBe(work);
  expect(fs.readdirSync(inHome("mine"))).toEqual(fs.readdirSync(courseFolder));
});

test("without Jupyter, it says how to install one", () => {
  const { status, stderr } = lab("--", "--port", "8890");
  expect(stderr).toContain("pipx install jupyterlab");
  expect(status).toBe(2);
  expect(fs.existsSync(inHome("racelab-notebooks", NOTEBOOK))).toBe(true);
});

test("it names a folder that it cannot make", () => {
  fs.writeFileSync(inHome("taken"), "");
  const { status, stderr } = lab("taken");
  expect(stderr).toContain(`Cannot copy the notebooks to ${inHome("taken")}`);
  expect(status).toBe(2);
});

test.each([
  ["linux", {}, "/h/.local/share/jupyter"],
  ["linux", { XDG_DATA_HOME: "/x" }, "/x/jupyter"],
  ["darwin", { XDG_DATA_HOME: "/x" }, "/h/Library/Jupyter"],
  ["win32", { APPDATA: "/a" }, "/a/jupyter"],
])("on %s with %j, kernels go under %s", (platform, env, expected) => {
  expect(jupyterDataFolder(env, platform, "/h")).toBe(path.normalize(expected));
});
