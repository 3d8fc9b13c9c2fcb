// Writes a bundle. It replaces an earlier release, and nothing that a person has made or changed.
import fs from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { digest, writeAtomically } from "../../grader/batch/files";
import { causeOf, InputError } from "../../grader/errors";
import { isClutter } from "../../grader/intake/entry";
import { mayReplaceZip } from "../../grader/intake/zip";
import { readCatalogue } from "../bundle";
import { CATALOGUE_SUFFIX, cataloguesIn } from "../paths";
import type { Bundle } from "./release";
import { RELEASE_TIME } from "./runtime";

async function writeZip({ files }: Bundle, out: string): Promise<void> {
  if (!(await mayReplaceZip(out, (name) => name.endsWith(CATALOGUE_SUFFIX)))) {
    throw new InputError(`${out} exists, and is no earlier release. Pick another --out.`);
  }
  const folder = { [path.parse(out).name]: Object.fromEntries(files) };
  await writeAtomically(out, zipSync(folder, { mtime: RELEASE_TIME }));
}

/** Anything else there would go out to students with the bundle, so it is refused too. */
function earlierFiles({ files }: Bundle, out: string): string[] {
  const catalogues = cataloguesIn(out);
  const released = new Set(
    catalogues.flatMap((file) => Object.values(readCatalogue(file).files ?? {})),
  );
  const isOurs = (file: string): boolean => {
    if (catalogues.includes(file)) return true;
    const content = fs.statSync(file).isFile() && fs.readFileSync(file);
    return (
      !!content &&
      (released.has(digest(content)) || !!files.get(path.basename(file))?.equals(content))
    );
  };
  const present = (fs.existsSync(out) ? fs.readdirSync(out) : [])
    .filter((name) => name === ".ipynb_checkpoints" || !isClutter(name))
    .filter((name) => name !== "package-lock.json");
  const foreign = present.filter((name) => !isOurs(path.join(out, name)));
  if (foreign.length === 0) return present;
  throw new InputError(
    `${out} holds ${foreign.slice(0, 5).join(", ")}, which no release wrote, or which has changed since. ` +
      "Move that away, or pick another --out.",
  );
}

export async function writeBundle(bundle: Bundle, out: string): Promise<void> {
  if (/\.zip$/i.test(out)) return writeZip(bundle, out);
  try {
    const stale = earlierFiles(bundle, out).filter((name) => !bundle.files.has(name));
    for (const name of stale.filter((file) => !file.endsWith(CATALOGUE_SUFFIX)))
      fs.rmSync(path.join(out, name));
    for (const [name, content] of bundle.files)
      await writeAtomically(path.join(out, name), content);
    for (const name of stale) fs.rmSync(path.join(out, name), { force: true });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot write to ${out}: ${causeOf(error)}.`);
  }
}
