import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { InputError } from "../errors";
import { isWithin } from "../intake/folder";
import { OUTPUT } from "./output-folder";

/** With links resolved, as far as the path exists. */
function realPath(file: string): string {
  const absolute = path.resolve(file);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  const parent = path.dirname(absolute);
  return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
}

/** A folder among the submissions that holds other things than results is somebody's work. */
function isSomebodys(out: string, source: string): boolean {
  if (!isWithin(out, source) || !existsSync(out) || !statSync(out).isDirectory()) return false;
  const names = readdirSync(out);
  return names.length > 0 && !names.includes(OUTPUT.state) && !names.includes(OUTPUT.students);
}

/** Inputs are never touched, so none may lie where a run writes. */
export function refuseOverlap(out: string, source: string, files: (string | undefined)[]): void {
  const [root, submissions] = [realPath(out), realPath(source)];
  const isOutput = (file: string): boolean =>
    Object.values(OUTPUT).some((name) => isWithin(file, realPath(path.join(root, name))));
  if (root === submissions || isOutput(submissions) || isSomebodys(root, submissions)) {
    throw new InputError("The results would be mixed with the submissions. Pick another --out.");
  }
  const threatened = files.find((file) => file !== undefined && isOutput(realPath(file)));
  if (threatened) {
    throw new InputError(
      `The results would overwrite ${threatened}. Move it, or pick another --out.`,
    );
  }
}
