// Runs each protocol through `racelab explore` and through SPIN, whole process against whole process.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import type { Verdict } from "../checker/verdict";
import { packageRoot } from "../grader/package-root";
import { CLI, measure } from "./measure";
import { warmCheckSeconds } from "./warm-check";

interface Row {
  protocol: string;
  size: number;
  rounds: number;
}

const SIZES: Record<string, [size: number, rounds: number][]> = {
  semaphore: [
    [4, 2],
    [5, 2],
    [6, 2],
    [7, 2],
  ],
  buffer: [
    [2, 2],
    [4, 2],
  ],
  "readers-writers": [
    [2, 2],
    [4, 2],
  ],
  philosophers: [
    [4, 2],
    [7, 2],
  ],
  filter: [
    [3, 1],
    [4, 1],
  ],
};

const OPTIONS = {
  /** Only the protocols whose name holds this. */
  only: { type: "string", default: "" },
  /** How often each side runs. The median counts. */
  runs: { type: "string", default: "3" },
  /** SPIN is stopped when it needs more. */
  "spin-mb": { type: "string", default: "8000" },
} as const;

/** A run that takes longer than this is not repeated. */
const LONG_SECONDS = 8;

interface Timed {
  seconds: number;
  states: number;
  /** It searched every state. */
  finished: boolean;
  peakMb: number;
}

async function median(runs: number, once: () => Promise<Timed>): Promise<Timed> {
  const all = [await once()];
  while (all.length < runs && all[0].seconds < LONG_SECONDS) all.push(await once());
  return all.sort((first, second) => first.seconds - second.seconds)[all.length >> 1];
}

async function racelab({ protocol, size, rounds }: Row, folder: string): Promise<Timed> {
  const file = path.join(folder, "sized.ts");
  const source = readFileSync(path.join(folder, `${protocol}.ts`), "utf8");
  writeFileSync(
    file,
    source.replace(/\bN = \d+/, `N = ${size}`).replace(/\bROUNDS = \d+/, `ROUNDS = ${rounds}`),
  );
  const args = [CLI, "explore", file, "--json"];
  const { seconds, peakMb, output } = await measure(
    process.execPath,
    protocol === "filter" ? [...args, "--allow-races"] : args,
  );
  const { coverage, explored } = JSON.parse(output) as Verdict;
  if (coverage !== "exhaustive")
    throw new Error(`racelab's search of ${protocol} was only ${coverage}.`);
  return { seconds, peakMb, states: explored?.states ?? 0, finished: true };
}

async function spin(
  { protocol, size, rounds }: Row,
  folder: string,
  megabytes: number,
): Promise<Timed> {
  const script = `cd "$1" && spin -DN=${size} -DR=${rounds} -a ${protocol}.pml &&
    cc -w -O2 -DSAFETY -DMEMLIM=${megabytes} -o pan pan.c && { ./pan -m100000 || true; }`;
  const { seconds, peakMb, output } = await measure("sh", ["-c", script, "sh", folder]);
  if (!/errors: 0/.test(output) || /too small/.test(output))
    throw new Error(`SPIN did not pass ${protocol}:\n${output}`);
  const states = Number(/(\S+) states, stored/.exec(output)?.[1]);
  return { seconds, peakMb, states, finished: !/Search not completed/.test(output) };
}

function describe({ protocol, size, rounds }: Row, ours: Timed, theirs: Timed): string {
  const more = theirs.finished ? "" : "> ";
  const cells = [
    `${protocol}, N = ${size}${rounds === 2 ? "" : `, ${rounds} round`}`,
    `${ours.seconds.toFixed(2)} s`,
    ours.states.toLocaleString("en"),
    ours.peakMb > 0 ? `${ours.peakMb.toFixed(0)} MB` : "",
    `${more}${theirs.seconds.toFixed(2)} s`,
    `${more}${theirs.states.toLocaleString("en")}`,
    `${more}${(theirs.seconds / ours.seconds).toFixed(1)}x`,
  ];
  return `| ${cells.join(" | ")} |`;
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const runs = Number(values.runs);
  const rows = Object.entries(SIZES)
    .filter(([protocol]) => protocol.includes(values.only))
    .flatMap(([protocol, sizes]) => sizes.map(([size, rounds]) => ({ protocol, size, rounds })));
  const folder = mkdtempSync(path.join(os.tmpdir(), "racelab-bench-"));
  try {
    cpSync(path.join(packageRoot, "bench/protocols"), folder, { recursive: true });
    console.log(
      "| Protocol | racelab | States | Memory | SPIN | States | Ratio |\n|---|---|---|---|---|---|---|",
    );
    let smallest: Timed | undefined;
    for (const row of rows) {
      const ours = await median(runs, () => racelab(row, folder));
      const theirs = await median(runs, () => spin(row, folder, Number(values["spin-mb"])));
      if (row.protocol === "semaphore") smallest ??= theirs;
      console.log(describe(row, ours, theirs));
    }
    if (!smallest) return;
    const seconds = warmCheckSeconds("monitor-semaphore", folder);
    const share = `${((100 * seconds) / smallest.seconds).toFixed(0)}% of SPIN's time at N = 4`;
    console.log(
      `\ncheck("monitor-semaphore") in a warm notebook: ${seconds.toFixed(2)} s, ${share}.\n`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
