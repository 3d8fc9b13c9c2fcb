import { readFileSync } from "node:fs";

export interface ProcessStat {
  isZombie: boolean;
  parent: number;
  cpuMs: number;
  /** When it started, in ticks since boot. It tells the process from a later one with its id. */
  birth: string;
}

const MS_PER_TICK = 10;

/** Undefined if there is no such process, and on any system but Linux. */
export function processStat(pid: number | undefined): ProcessStat | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The command's name comes before these, and may hold spaces and brackets.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return {
      isZombie: fields[0] === "Z",
      parent: Number(fields[1]),
      cpuMs: (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK,
      birth: fields[19] ?? "",
    };
  } catch {
    return undefined;
  }
}
