// Runs before `npm start` and `npm test`, so that both work in a fresh clone.
const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const path = require("node:path");

const root = path.dirname(__dirname);

function readManifest(...folder) {
  try {
    return JSON.parse(readFileSync(path.join(root, ...folder, "package.json"), "utf8"));
  } catch {
    return undefined;
  }
}

function isInstalled([name, wanted]) {
  const installed = readManifest("node_modules", name);
  const isPinned = /^\d/.test(wanted);
  return installed !== undefined && (!isPinned || installed.version === wanted);
}

const { dependencies, devDependencies } = readManifest();
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log("Installing racelab's dependencies…");
  const args = [process.env.npm_execpath, "ci", "--include=dev", "--no-audit", "--no-fund"];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status ?? 1;
}
