import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { folderWith, root } from "./support";

const installed = path.join(root, "node_modules");

function link(target: string, name: string) {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.symlinkSync(target, name, "junction");
}

/** As pnpm does it: each package has a folder of its own, with links to its dependencies beside it. */
function linkFromStore(name: string, modules: string, store: string) {
  const beside = path.join(store, name.replace("/", "+"), "node_modules");
  const real = path.join(beside, name);
  if (!fs.existsSync(real)) {
    fs.cpSync(path.join(installed, name), real, { recursive: true, dereference: true });
    const { dependencies = {} } = JSON.parse(fs.readFileSync(`${real}/package.json`, "utf8"));
    Object.keys(dependencies)
      .filter((other) => !fs.existsSync(path.join(real, "node_modules", other)))
      .forEach((other) => linkFromStore(other, beside, store));
  }
  link(real, path.join(modules, name));
}

const layouts = {
  "node_modules is a link": (modules: string) => link(installed, modules),
  "each package is a link": (modules: string) => {
    const store = path.join(modules, ".pnpm");
    for (const name of ["ses", "acorn", "acorn-walk", "eslint-scope", "magic-string", "sucrase"]) {
      linkFromStore(name, modules, store);
    }
    link(path.join(installed, "yaml"), path.join(modules, "yaml"));
  },
};

const SCRIPT = `
  const { Sandbox } = require("./dist/grader/sandbox");
  const { permissionFlags } = require("./dist/grader/isolation/launch");
  const read = 'try { fs.readFileSync("node_modules/yaml/package.json") } catch (e) { console.log(e.code) }';
  child_process.spawnSync(process.execPath, [...permissionFlags(), "-e", read], { stdio: "inherit" });
  const sandbox = new Sandbox();
  sandbox
    .run({ source: { text: "function main() { assert(true); }" }, options: {} })
    .then((verdict) => console.log(verdict.status))
    .finally(() => sandbox.close());`;

test.each(Object.entries(layouts))(
  "the sandbox runs, and can read no other package, when %s",
  (_name, install) => {
    const cwd = folderWith();
    for (const folder of ["dist/kernel", "dist/checker", "dist/grader"]) {
      fs.cpSync(path.join(root, folder), path.join(cwd, folder), { recursive: true });
    }
    install(path.join(cwd, "node_modules"));
    const { stdout } = spawnSync(process.execPath, ["-e", SCRIPT], { cwd, encoding: "utf8" });
    expect(stdout).toBe("ERR_ACCESS_DENIED\npassed\n");
  },
);
