// Grades a generated class beside the floor of any nbgrader-style tool: executing its notebooks.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { registerKernel } from "../notebooks/kernelspec";
import { courseNotebook, generateClass } from "./class-generate";
import { CLI, measure, type Measured } from "./measure";
import { count } from "./options";

const OPTIONS = {
  notebook: { type: "string", default: "02" },
  /** Grades only this one of the notebook's exercises. */
  exercise: { type: "string" },
  students: { type: "string", default: "300" },
  /** The class that shows growth and memory. 0 leaves it out. */
  large: { type: "string", default: "3000" },
  /** How many notebooks Jupyter executes. 0 leaves it out. */
  sample: { type: "string", default: "20" },
  jobs: { type: "string", default: String(os.availableParallelism()) },
  /** A new folder in which the classes and their results stay. */
  keep: { type: "string" },
} as const;

interface Graded {
  files: string[];
  first: Measured;
  again: Measured;
}

/** A run that skipped some of the work would flatter the figures. */
function insist(condition: boolean, what: string, { output }: Measured): void {
  if (!condition) throw new Error(`The figures are void: ${what}.\n${output.slice(-2000)}`);
}

async function gradeTwice(
  notebook: string,
  size: number,
  jobs: number,
  root: string,
  only: string | undefined,
): Promise<Graded> {
  const [source, out] = ["class", "out"].map((name) => path.join(root, `${name}-${size}`));
  const { files, ids: all } = generateClass(notebook, size, source);
  const ids = only === undefined ? all : [only];
  const args = [CLI, "grade", source, "--out", out, "--jobs", String(jobs)];
  args.push(...ids.flatMap((id) => ["--exercise", id]));

  const first = await measure(process.execPath, args);
  const pdfOf = (file: string): string =>
    path.join(out, "students", path.parse(file).name, "feedback.pdf");
  insist(files.map(pdfOf).every(existsSync), "a PDF is missing", first);
  insist(first.output.includes("and 0 had a known verdict"), "verdicts were shared", first);
  insist(first.output.includes("Nothing needs a person"), "not all was marked", first);
  const again = await measure(process.execPath, args);

  const cpu = Object.entries(first.cpuSeconds).map(
    ([kind, s]) => `${kind} ${(s / size).toFixed(2)}`,
  );
  console.log(`\n${size} students, ${ids.length} exercises, with PDFs`);
  console.log(
    `  first run          ${first.seconds.toFixed(1)} s, ${(first.seconds / size).toFixed(3)} s a student`,
  );
  console.log(`  CPU s a student    ${cpu.join(", ")}`);
  console.log(`  peak memory        ${first.peakMb.toFixed(0)} MB (target: under 2,000)`);
  const share = ((100 * again.seconds) / first.seconds).toFixed(1);
  console.log(`  unchanged regrade  ${again.seconds.toFixed(1)} s, ${share}% (target: under 5%)`);
  return { files, first, again };
}

/** Seconds for each notebook, with `jobs` of them running at a time. */
async function executeWithJupyter(files: string[], jobs: number, root: string): Promise<number> {
  const data = path.join(root, "jupyter");
  registerKernel(data);
  const env = { ...process.env, JUPYTER_DATA_DIR: data };
  const args = ["nbconvert", "--execute", "--to", "notebook", "--allow-errors"];
  args.push("--output-dir", path.join(root, "executed"));
  const waiting = files.values();
  const work = async (): Promise<void> => {
    for (const file of waiting) await promisify(execFile)("jupyter", [...args, file], { env });
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: jobs }, work));
  return (performance.now() - started) / 1000 / files.length;
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const students = count("students", values.students, 1);
  const large = count("large", values.large, 0);
  const sample = count("sample", values.sample, 0);
  const jobs = count("jobs", values.jobs, 1);
  const notebook = courseNotebook(values.notebook);
  const root = values.keep ?? mkdtempSync(path.join(os.tmpdir(), "racelab-bench-"));
  console.log(`Grading ${path.basename(notebook)}, ${jobs} at a time`);
  try {
    const { files, first } = await gradeTwice(notebook, students, jobs, root, values.exercise);
    const each = first.seconds / students;
    if (sample > 0) {
      // Answers come round in turn, so the first few have the same mix as the class.
      const some = files.slice(0, sample);
      const floor = await executeWithJupyter(some, jobs, root);
      console.log(`  nbconvert alone    ${floor.toFixed(3)} s a student, from ${some.length}`);
      console.log(`  racelab is         ${(floor / each).toFixed(2)}x as fast (target: 3x)`);
    }
    if (large > 0) {
      const big = await gradeTwice(notebook, large, jobs, root, values.exercise);
      const growth = (big.first.seconds / first.seconds).toFixed(2);
      console.log(`  growth             ${growth}x the time for ${large / students}x the class`);
    }
  } finally {
    if (values.keep === undefined) rmSync(root, { recursive: true, force: true });
  }
}
