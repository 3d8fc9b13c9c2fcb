// Times `check()` of a correct answer, in a real notebook whose kernel has checked before.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { loadKnownAnswers } from "../exercises/known-answers";
import { loadExercises } from "../exercises/load";
import { KERNEL, registerKernel } from "../notebooks/kernelspec";

/** The median over the exercise's solutions, each checked once, after one of its mistakes has been. */
export function warmCheckSeconds(id: string, folder: string): number {
  const exercise = loadExercises().find((each) => each.id === id);
  if (!exercise) throw new Error(`There is no exercise ${id}.`);
  const answers = loadKnownAnswers(exercise);
  const warmUp = answers.filter(({ role }) => role === "mistake").slice(-1);
  const solutions = answers.filter(({ role }) => role === "solution");
  const timed = `{ const start = Date.now(); await check("${id}"); console.log("took", Date.now() - start); }`;
  const sources = [...warmUp, ...solutions].flatMap(({ text }) => [
    `// @answer ${id}\n${text}`,
    timed,
  ]);
  const cells = ['import { check } from "racelab";', ...sources].map((source) => ({
    cell_type: "code",
    execution_count: null,
    metadata: {},
    outputs: [],
    source,
  }));
  const file = path.join(folder, "warm.ipynb");
  writeFileSync(
    file,
    JSON.stringify({ cells, metadata: { kernelspec: KERNEL }, nbformat: 4, nbformat_minor: 4 }),
  );
  const data = path.join(folder, "jupyter");
  registerKernel(data);
  const output = execFileSync(
    "jupyter",
    ["nbconvert", "--execute", "--to", "notebook", "--stdout", file],
    {
      env: { ...process.env, JUPYTER_DATA_DIR: data },
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 28,
    },
  );
  const times = [...output.matchAll(/took (\d+)/g)]
    .slice(warmUp.length)
    .map(([, ms]) => Number(ms) / 1000);
  if (times.length !== solutions.length) throw new Error("The notebook did not time every check.");
  return times.sort((first, second) => first - second)[times.length >> 1];
}
