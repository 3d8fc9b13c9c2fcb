// This copy of racelab as an npm package for students: its compiled code, and none of its exercises.
import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import tar from "tar-stream";
import { packageRoot } from "../../grader/package-root";

/** Large, and loaded only to grade a class. */
const INSTRUCTORS_PACKAGES = /^(@sparticuz\/|@dodona\/|puppeteer|bullmq|ioredis)/;
const CODE = /^(?!bench\/).*\.(js|d\.ts|json)$/;

/** A fixed time, so that the same release gives the same bytes. */
export const RELEASE_TIME = new Date("2000-01-01T12:00:00Z");

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(path.join(packageRoot, folder), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => CODE.test(name))
    .sort()
    .map((name) => `${folder}/${name}`);
}

function manifest(): string {
  const own = JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8")) as Record<
    string,
    object
  >;
  const fields = "name version description license engines type main types exports bin".split(" ");
  const needed = Object.entries(own.dependencies).filter(
    ([name]) => !INSTRUCTORS_PACKAGES.test(name),
  );
  const kept = Object.fromEntries(fields.map((field) => [field, own[field]]));
  return JSON.stringify({ ...kept, dependencies: Object.fromEntries(needed) }, null, 2);
}

export async function packRuntime(): Promise<Buffer> {
  const pack = tar.pack();
  const add = (name: string, content: Buffer | string): void =>
    void pack.entry({ name: `package/${name}`, mtime: RELEASE_TIME, mode: 0o644 }, content);
  add("package.json", manifest());
  for (const name of ["LICENSE", ...filesIn("dist"), ...filesIn("schemas")]) {
    add(name, fs.readFileSync(path.join(packageRoot, name)));
  }
  pack.finalize();
  return gzipSync(await buffer(pack));
}
