// Lets Node load the sources with no build, and load them again with a change that no file gets.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { transformSync } = require("@swc/core");

const ROOT = path.join(__dirname, "..", "..");
const SETTINGS = {
  jsc: { parser: { syntax: "typescript" }, target: "es2022" },
  module: { type: "commonjs" },
};
const compiled = new Map();

/** A fresh copy of `entry`, and of all that it imports. `change` is `{ file, from, to }`. */
module.exports = function load(entry, change) {
  require.extensions[".ts"] = (module, file) => {
    let text = readFileSync(file, "utf8");
    if (change && file === path.join(ROOT, change.file)) {
      if (!text.includes(change.from)) throw new Error(`${change.file} has no "${change.from}".`);
      text = text.replace(change.from, () => change.to);
    }
    if (!compiled.has(text)) compiled.set(text, transformSync(text, SETTINGS).code);
    module._compile(compiled.get(text), file);
  };
  for (const file of Object.keys(require.cache))
    if (file.endsWith(".ts")) delete require.cache[file];
  const loaded = require(entry);
  // Or this module would keep every copy alive.
  module.children.length = 0;
  return loaded;
};
