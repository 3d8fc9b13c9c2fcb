import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { zipSync } from "fflate";

export const root = path.resolve(__dirname, "../..");

type Files = Record<string, string | Uint8Array>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder with these files. A name that ends in `/` is an empty folder. */
export function folderWith(files: Files = {}) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "racelab test "));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(name.endsWith("/") ? file : path.dirname(file), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(file, content);
  }
  return folder;
}

/** Stored, not compressed, so that a test can damage one file in it. */
export function zipOf(files: Files) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 }));
}

export function notebookOf(...sources: string[]) {
  const cells = sources.map((source) => ({ cell_type: "code", metadata: {}, outputs: [], source }));
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 });
}

/** One of an exercise's own files: `isr-counter/solutions/atomic`. */
export function known(name: string) {
  return readFileSync(path.join(root, "exercises", `${name}.ts`), "utf8");
}
