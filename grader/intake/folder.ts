import type { Dirent } from "node:fs";
import { readdir, realpath } from "node:fs/promises";
import path from "node:path";
import { readLimited } from "./document";
import { isClutter, type Entry } from "./entry";

export function isWithin(inner: string, outer: string): boolean {
  const relative = path.relative(outer, inner);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** Lists all under a folder, but for clutter and the folder `except`. */
export async function listFolder(folder: string, except?: string): Promise<Entry[]> {
  const root = await realpath(folder);
  const excluded = except && (await realpath(except).catch(() => undefined));
  const entries: Entry[] = [];

  const read = async (file: string): Promise<Buffer> => {
    // A link could pass a solution off as the student's own file.
    if (!isWithin(await realpath(file), root)) throw new Error("it links outside the submissions");
    return readLimited(file);
  };
  const add = async (child: Dirent, parents: string[]): Promise<void> => {
    const names = [...parents, child.name];
    const file = path.join(root, ...names);
    if (isClutter(child.name) || file === excluded) return;
    if (!child.isDirectory()) return void entries.push({ path: names, read: () => read(file) });
    try {
      for (const inner of await readdir(file, { withFileTypes: true })) await add(inner, names);
      entries.push({ path: names });
    } catch (error) {
      entries.push({ path: [...names, "*.ipynb"], read: () => Promise.reject(error) });
    }
  };
  for (const child of await readdir(root, { withFileTypes: true })) await add(child, []);
  return entries;
}
