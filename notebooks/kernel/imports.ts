// Makes racelab importable from a notebook in any folder, without writing anything there.
import Module from "node:module";
import path from "node:path";
import { packageRoot } from "../../grader/package-root";
import type { Compiler, Tslab } from "./tslab";

/** Call it before the converter is made. All other imports resolve from `folder`, as usual. */
export function provideImports(tslab: Tslab, folder: string): void {
  const modules = path.join(folder, "node_modules");
  const nodeTypes = path.dirname(tslab.resolve("@types/node/package.json"));
  mountForCompiler(tslab.ts, path.join(modules, "racelab"), packageRoot);
  // Without these types, even `console` is an unknown name.
  mountForCompiler(tslab.ts, path.join(modules, "@types", "node"), nodeTypes);
  resolveAtRunTime("racelab", path.join(packageRoot, "dist", "index.js"));
}

/** Shows the compiler a symbolic link at `link` that is not on the disk. */
function mountForCompiler({ sys }: Compiler, link: string, target: string): void {
  const slashed = (file: string): string => file.split(path.sep).join("/");
  const [from, to] = [slashed(link), slashed(target)];
  const follow = (file: string): string =>
    file === from || file.startsWith(`${from}/`) ? to + file.slice(from.length) : file;
  const holdsLink = (folder: string): boolean => folder === path.posix.dirname(from);

  const real = { ...sys };
  sys.readFile = (file, encoding) => real.readFile(follow(file), encoding);
  sys.fileExists = (file) => real.fileExists(follow(file));
  sys.realpath = (file) => real.realpath?.(follow(file)) ?? follow(file);
  sys.directoryExists = (folder) => holdsLink(folder) || real.directoryExists(follow(folder));
  sys.getDirectories = (folder) => {
    const names = real.getDirectories(follow(folder));
    return holdsLink(folder) ? [...new Set([...names, path.posix.basename(from)])] : names;
  };
}

/** Node 20 has no public hook for `require`. */
function resolveAtRunTime(name: string, file: string): void {
  const loader = Module as unknown as {
    _resolveFilename(request: string, ...rest: unknown[]): string;
  };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = function (request, ...rest) {
    return resolve.call(this, request === name ? file : request, ...rest);
  };
}
