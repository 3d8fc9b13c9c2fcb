// Real Jupyter for the system tests, with all its files in a temporary folder.
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export const root = path.resolve(__dirname, "../..");
export const cli = path.join(root, "dist/cli/main.js");

/** Debian's, which has Debian's Jupyter. */
const PYTHON = "/usr/bin/python3";

const EXECUTE = ["-m", "nbconvert", "--to", "notebook", "--execute", "--inplace", "--allow-errors"];

export class Student {
  readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "racelab system ")));
  readonly folder = path.join(this.home, "my notebooks");
  readonly env = {
    ...process.env,
    JUPYTER_DATA_DIR: path.join(this.home, "data"),
    JUPYTER_CONFIG_DIR: path.join(this.home, "config"),
    JUPYTER_RUNTIME_DIR: path.join(this.home, "runtime"),
    IPYTHONDIR: path.join(this.home, "ipython"),
  };

  run(command, ...args) {
    return spawnSync(command, args, {
      cwd: this.home,
      env: this.env,
      encoding: "utf8",
      maxBuffer: 1 << 26,
      timeout: 240_000,
    });
  }

  succeed(command, ...args) {
    const { status, stdout, stderr, error } = this.run(command, ...args);
    if (status !== 0) throw new Error(`${command} failed: ${error ?? ""}\n${stdout}\n${stderr}`);
    return stdout;
  }

  racelab(...args) {
    return this.run(process.execPath, cli, ...args);
  }

  setUp() {
    this.succeed(process.execPath, cli, "lab", this.folder, "--no-start");
    return this;
  }

  read(name) {
    return JSON.parse(fs.readFileSync(path.join(this.folder, name), "utf8"));
  }

  /** Writes the notebook, has Jupyter run it and save it in place, and reads it back. */
  execute(name, notebook) {
    const file = path.join(this.folder, name);
    fs.writeFileSync(file, JSON.stringify(notebook));
    this.succeed(PYTHON, ...EXECUTE, file);
    return this.read(name);
  }

  /** Has Jupyter run these files in one go, each in a fresh kernel, and save them in place. */
  async executeFiles(names) {
    const files = names.map((name) => path.join(this.folder, name));
    await promisify(execFile)(PYTHON, [...EXECUTE, ...files], { cwd: this.home, env: this.env });
  }

  /** Runs named cells in order in a fresh kernel, and gives each one back by its name. */
  runCells(sources, kernel = "racelab") {
    const cells = Object.entries(sources).map(([id, source]) => ({
      cell_type: "code",
      execution_count: null,
      id,
      metadata: {},
      outputs: [],
      source,
    }));
    const metadata = { kernelspec: { name: kernel, display_name: kernel } };
    return cellsById(
      this.execute("scratch.ipynb", { cells, metadata, nbformat: 4, nbformat_minor: 5 }),
    );
  }

  python(script, ...args) {
    return this.succeed(PYTHON, "-W", "error::UserWarning", "-c", script, ...args);
  }

  remove() {
    fs.rmSync(this.home, { recursive: true, force: true });
  }
}

export function cellsById(notebook) {
  return Object.fromEntries(notebook.cells.map((cell) => [cell.id, cell]));
}

const joined = (text) => [text ?? ""].flat().join("");

/** What a cell shows where there is no HTML. */
export function shownText(cell) {
  return cell.outputs
    .map((output) =>
      joined(output.text ?? output.data?.["text/plain"] ?? output.traceback?.join("\n")),
    )
    .join("");
}

export function shownHtml(cell) {
  return cell.outputs.map((output) => joined(output.data?.["text/html"])).join("");
}

export function errorsOf(cell) {
  return (cell.outputs ?? []).filter((output) => output.output_type === "error");
}
