// One run at a time in an output folder. Each run leaves a claim and then looks for others, so no
// two can miss each other, and no run ever takes over a file that another may be taking over too.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../errors";
import { processStat } from "../process-stat";
import { digest } from "./files";

const HEARTBEAT_MS = 5_000;
/** A run on another machine, whose process cannot be asked after, is dead after this silence. */
const SILENCE_MS = 120_000;
const ATTEMPTS = 5;

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}

/** Process ids mean the same to all runs for which this is the same. */
function machine(): string {
  const boot = orEmpty(() => fs.readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const namespace = orEmpty(() => fs.readlinkSync("/proc/self/ns/pid"));
  return digest(os.hostname() + boot + namespace).slice(0, 12);
}

/** On Linux, what tells a running process from a zombie, and from a later one with its id. */
function birthOf(pid: number): string {
  const stat = processStat(pid);
  return stat?.isZombie ? "dead" : (stat?.birth ?? "");
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isLive(claim: string): boolean {
  const [where, pid, birth] = path.basename(claim).split("_");
  if (where === machine()) {
    return exists(Number(pid)) && ["", birth].includes(birthOf(Number(pid)));
  }
  const touched = fs.statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < SILENCE_MS;
}

function liveRival(own: string): string | undefined {
  for (const name of fs.readdirSync(path.dirname(own))) {
    const claim = path.join(path.dirname(own), name);
    if (claim === own || !name.endsWith(".claim")) continue;
    if (isLive(claim)) return claim;
    fs.rmSync(claim, { force: true });
  }
  return undefined;
}

function hold(claim: string): () => void {
  const touch = (): void => fs.utimes(claim, new Date(), new Date(), () => {});
  const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
  const release = (): void => {
    clearInterval(heartbeat);
    process.off("exit", release);
    fs.rmSync(claim, { force: true });
  };
  process.once("exit", release);
  return release;
}

/** Claims `out` by a file in `folder`, and returns what gives it up. */
export async function lock(out: string, folder: string): Promise<() => void> {
  // All is in the name, so a claim is never half written.
  const name = [machine(), process.pid, birthOf(process.pid), randomUUID()].join("_");
  const claim = path.join(folder, `${name}.claim`);
  for (let attempt = 1; ; attempt++) {
    fs.writeFileSync(claim, "");
    const rival = liveRival(claim);
    if (!rival) return hold(claim);
    fs.rmSync(claim);
    if (attempt === ATTEMPTS) {
      throw new InputError(
        `Another racelab (process ${path.basename(rival).split("_")[1]}) is grading into ${out}. ` +
          `Wait for it to end, or pick another --out.\nIf you know that it has ended, delete ${rival}`,
      );
    }
    // Two that start together both step back, and one of them comes back first.
    await sleep(20 + Math.random() * 200);
  }
}
