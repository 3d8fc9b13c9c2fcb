// The CPU that each part of `grade --queue` uses for one student. docs/scale.md is sized from it.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { courseNotebook, generateClass } from "./class-generate";
import { CLI, family, measure } from "./measure";
import { count } from "./options";

const OPTIONS = {
  notebook: { type: "string", default: "02" },
  students: { type: "string", default: "300" },
} as const;

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return String(port);
}

async function start(
  started: ChildProcess[],
  command: string,
  args: string[],
  ready: string,
): Promise<ChildProcess> {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
  started.push(child);
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text: Buffer) => text.includes(ready) && resolve(undefined));
    child.once("error", reject).once("exit", () => reject(new Error(`${command} ended.`)));
  });
  return child;
}

function bytesIn(folder: string): number {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((sum, entry) => sum + statSync(path.join(entry.parentPath, entry.name)).size, 0);
}

async function gradeOnQueue(
  notebook: string,
  students: number,
  folder: string,
  started: ChildProcess[],
): Promise<void> {
  const [submissions, out] = ["class", "out"].map((name) => path.join(folder, name));
  const { ids } = generateClass(notebook, students, submissions);

  const port = await freePort();
  const queue = ["--queue", `redis://127.0.0.1:${port}`];
  const settings = ["--port", port, "--bind", "127.0.0.1", "--save", ""];
  const redis = await start(started, "redis-server", settings, "Ready to accept");
  const worker = await start(started, process.execPath, [CLI, "worker", ...queue], "Taking jobs");
  const grade = [CLI, "grade", submissions, "--out", out, ...queue];
  const grader = await measure(process.execPath, grade);

  const cpuOf = ({ pid }: ChildProcess): number =>
    family(String(pid)).reduce((sum, { cpu }) => sum + cpu, 0);
  const seconds = { workers: cpuOf(worker), redis: cpuOf(redis), ...grader.cpuSeconds };
  console.log(`${students} students on a queue, ${ids.join(", ")}. For each student:`);
  for (const [part, cpu] of Object.entries(seconds)) {
    console.log(`  ${part.padEnd(8)} ${(cpu / students).toFixed(3)} s of CPU`);
  }
  console.log(`  output   ${Math.round(bytesIn(out) / students / 1000)} kB`);
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const students = count("students", values.students, 1);
  const notebook = courseNotebook(values.notebook);
  const folder = mkdtempSync(path.join(os.tmpdir(), "racelab-bench-"));
  const started: ChildProcess[] = [];
  try {
    await gradeOnQueue(notebook, students, folder, started);
  } finally {
    for (const child of started) child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  }
}
