// Times a command, and watches it and all that it starts through Linux's /proc.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "../grader/package-root";
import { processStat } from "../grader/process-stat";

export const CLI: string = path.join(packageRoot, "dist", "cli", "main.js");

export interface Measured {
  seconds: number;
  /** By kind of process, as last seen. */
  cpuSeconds: Record<string, number>;
  /** The peak of all processes together, with the pages that they share counted once. */
  peakMb: number;
  output: string;
}

const SAMPLE_MS = 500;

/** A process may end at any moment. */
function proc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

export function family(root: string): { pid: string; cpu: number }[] {
  const all = readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      const stat = processStat(Number(pid));
      return stat ? { pid, parent: String(stat.parent), cpu: stat.cpuMs / 1000 } : [];
    });
  const members = all.filter(({ pid }) => pid === root);
  for (const member of members) members.push(...all.filter(({ parent }) => parent === member.pid));
  return members;
}

export async function measure(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = process.env,
): Promise<Measured> {
  const started = performance.now();
  const child = spawn(command, args, { env, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));

  const seen = new Map<string, { kind: string; cpu: number }>();
  let peakMb = 0;
  const sampler = setInterval(() => {
    let kilobytes = 0;
    for (const { pid, cpu } of family(String(child.pid))) {
      const helper = proc(pid, "cmdline").includes("child.js") ? "sandboxes" : "browser";
      const kind = seen.get(pid)?.kind ?? (pid === String(child.pid) ? "main" : helper);
      seen.set(pid, { kind, cpu });
      kilobytes += Number(/^Pss:\s*(\d+)/m.exec(proc(pid, "smaps_rollup"))?.[1] ?? 0);
    }
    peakMb = Math.max(peakMb, kilobytes / 1024);
  }, SAMPLE_MS);

  const status = await new Promise((resolve, reject) => {
    child.once("close", resolve).once("error", reject);
  }).finally(() => clearInterval(sampler));
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output.slice(-2000)}`);
  const cpuSeconds: Record<string, number> = {};
  for (const { kind, cpu } of seen.values()) cpuSeconds[kind] = (cpuSeconds[kind] ?? 0) + cpu;
  return { seconds: (performance.now() - started) / 1000, cpuSeconds, peakMb, output };
}
