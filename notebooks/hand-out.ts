import fs from "node:fs";
import path from "node:path";

export interface HandedOut {
  name: string;
  /** `outdated`: the student's copy was kept, but was made from another edition of the notebook. */
  status: "copied" | "kept" | "outdated";
}

/** Copies each notebook that the student's folder lacks. It never writes over a file. */
export function handOut(from: string, to: string): HandedOut[] {
  fs.mkdirSync(to, { recursive: true });
  const names = fs.readdirSync(from).filter((name) => name.endsWith(".ipynb"));
  return names.sort().map((name) => ({
    name,
    status: copyIfAbsent(path.join(from, name), path.join(to, name)),
  }));
}

function copyIfAbsent(original: string, copy: string): HandedOut["status"] {
  try {
    fs.copyFileSync(original, copy, fs.constants.COPYFILE_EXCL);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const edition = editionOf(copy);
    return edition === undefined || edition === editionOf(original) ? "kept" : "outdated";
  }
  // A copy has the mode of its original, which is read-only in some installations.
  fs.chmodSync(copy, fs.statSync(copy).mode | 0o200);
  return "copied";
}

function editionOf(notebook: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(notebook, "utf8")).metadata.racelab.edition;
  } catch {
    // Whatever the file is, it is the student's.
    return undefined;
  }
}
