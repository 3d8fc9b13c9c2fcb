// A tiny exercise of the instructor's own, so that whole runs of `grade` are cheap.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";

export const tally = {
  "own/tally/exercise.yaml": `formatVersion: 1
title: A tally
entry: Tally
checks:
  - { id: one, name: One thread counts, points: 4, scenario: scenarios.ts#count, args: [1] }
`,
  "own/tally/held-back/checks.yaml": `formatVersion: 1
checks:
  - { id: two, name: Secret pair, points: 6, scenario: ../scenarios.ts#count, args: [2], hint: Secret hint. }
`,
  "own/tally/lesson.md": "Count.",
  "own/tally/starter.ts": "class Tally {\n  n = 0;\n  add(): void {}\n}\n",
  "own/tally/scenarios.ts": `import { spawn } from "racelab";
import { fail } from "racelab/checks";
export function count(Tally: any, threads: number): void {
  const tally = new Tally();
  const all = [];
  for (let i = 0; i < threads; i++) all.push(spawn(() => tally.add()));
  for (const thread of all) thread.join();
  if (tally.n !== threads) fail("wrong-result", "The tally is " + tally.n + ".");
}
`,
};

const adding = (body: string) =>
  `class Tally {\n  n = 0;\n  m = new Mutex();\n  add() { ${body} }\n}\n`;

/** They earn 10, 4 and 0. */
export const RIGHT = adding("this.m.lock(); this.n++; this.m.unlock();");
export const RACY = adding("this.n++;");
export const WRONG = adding("this.n += 5;");

export function notebook(code: string, written?: string) {
  const cells = [{ cell_type: "code", metadata: {}, source: code }];
  const source = `<!-- @question why -->\n${written}`;
  if (written !== undefined) cells.push({ cell_type: "markdown", metadata: {}, source });
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 });
}

export const read = (...names: string[]) => readFileSync(path.join(...names), "utf8");

export const csv = (...names: string[]): Record<string, string>[] =>
  parse(read(...names), { bom: true, columns: true });

/** Every file under a folder, less the grader's own state and its account of the last run. */
export function snapshot(folder: string) {
  const names = (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => !/^(\.racelab|last-run)/.test(name))
    .filter((name) => statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name, read(folder, name)]));
}
