// Installs the package as a user would, outside the checkout, and uses it without being root.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root, shownText } from "./jupyter";

const { RACELAB_TEST_NODE: node = process.execPath, RACELAB_TEST_FROM: from } = process.env;
const NOBODY = 65534;
const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "racelab package ")));
const folder = path.join(home, "my course");
const installed = path.join(folder, "node_modules/racelab");
const PATH = `${path.dirname(node)}:${process.env.PATH}`;

function run(command, args, options = {}) {
  const done = spawnSync(command, args, { cwd: folder, encoding: "utf8", ...options });
  if (done.status === 0) return done.stdout;
  throw new Error(`${command} ${args}: ${done.error ?? ""}\n${done.stdout}\n${done.stderr}`);
}

function asUser(command, args, env = {}) {
  const quiet = { npm_config_offline: "true", npm_config_update_notifier: "false" };
  return run(command, args, { ...user, env: { PATH, HOME: home, ...quiet, ...env } });
}

const racelab = (args, env?) => asUser("npx", ["racelab", ...args], env);

function source() {
  if (from === "git") return `git+${pathToFileURL(root)}`;
  const printed = run("npm", ["pack", "--silent", "--pack-destination", home], { cwd: root });
  return path.join(home, printed.trim().split("\n").at(-1));
}

beforeAll(() => {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  // The account that runs the tests installs, as it has npm's settings and cache. The user cannot
  // write to what it installs, as with `npm install --global`.
  const flags = ["--prefer-offline", "--no-audit", "--no-fund"];
  run("npm", ["install", ...flags, source()], { env: { ...process.env, PATH } });
  if (user.uid) for (const each of [home, folder]) fs.chownSync(each, NOBODY, NOBODY);
}, 900_000);

afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

test("it holds the product, and no tests or sources", () => {
  const files = fs.readdirSync(installed, { recursive: true });
  expect(files).toEqual(expect.arrayContaining(["dist/index.d.ts", "docs/install.md", "LICENSE"]));
  expect(files.filter((name) => /^(test|checker|dist\/bench)\/|tsbuildinfo$/.test(name))).toEqual(
    [],
  );
  expect(asUser("node", ["-p", "process.getuid()"])).not.toBe("0\n");
});

test("demo grades the sample class", () => {
  racelab(["demo", "--no-pdf"]);
  const grades = fs.readFileSync(path.join(folder, "racelab-demo/grades.csv"), "utf8");
  expect(grades).toContain("student-01");
});

test("grade prints a PDF with the browser that came with the package", () => {
  fs.mkdirSync(path.join(folder, "the class"));
  const answer = path.join(installed, "exercises/isr-counter/mistakes/bare-increment.ts");
  fs.copyFileSync(answer, path.join(folder, "the class/student-01.ts"));
  racelab(["grade", "the class", "--out", "the marks"], { RACELAB_BROWSER: "bundled" });
  const text = run("pdftotext", ["the marks/students/student-01/feedback.pdf", "-"]);
  expect(text).toMatch(/student-01[^]*addOne/);
});

test("check() works in Jupyter, and doctor then finds nothing missing", () => {
  racelab(["lab", "my notebooks", "--no-start"]);
  const answer = fs.readFileSync(path.join(installed, "exercises/isr-counter/solutions/atomic.ts"));
  const cells = [
    String(answer).replace(/^export /gm, ""),
    'import { check } from "racelab";\nawait check("isr-counter");',
  ].map((source) => ({
    cell_type: "code",
    execution_count: null,
    metadata: {},
    outputs: [],
    source,
  }));
  const metadata = { kernelspec: { name: "racelab", display_name: "racelab" } };
  const file = path.join(folder, "my notebooks/mine.ipynb");
  fs.writeFileSync(file, JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }));
  const options = ["--to", "notebook", "--execute", "--stdout"];
  const ran = JSON.parse(asUser("/usr/bin/python3", ["-m", "nbconvert", ...options, file]));
  expect(shownText(ran.cells[1])).toMatch(/\(isr-counter\): (\d+)\/\1\b/);

  expect(racelab(["doctor"], { RACELAB_BROWSER: "bundled" })).toContain("All is ready.");
});
