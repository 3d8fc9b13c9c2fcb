// How often marks are wrong: grades answers whose names say whether they are right.
import { availableParallelism } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { parse } from "yaml";
import type { Exercise } from "../exercises/exercise";
import { readText } from "../exercises/files";
import { loadExercises } from "../exercises/load";
import type { JobRunner } from "../exercises/verify";
import { shareOut } from "../exercises/verify-mutants";
import { asGraded } from "../grader/as-graded";
import { packageRoot } from "../grader/package-root";
import { Sandbox } from "../grader/sandbox";
import { count } from "./options";

/** Why it does not earn full marks, if it does not. */
async function flawIn(
  text: string,
  { checks }: Exercise,
  run: JobRunner,
): Promise<{ why: string; isCertain: boolean } | undefined> {
  let doubt: string | undefined;
  for (const { id, scenario, options } of checks) {
    const { status, violation, note } = await run({ source: { text }, scenario, options });
    // A wrong answer that does not compile has not been caught: it has not been tried.
    if (status === "failed")
      return { why: `${id}: ${violation?.message}`, isCertain: violation?.kind !== "compile" };
    if (status === "inconclusive") doubt ??= `${id}: ${note ?? violation?.message ?? "no verdict"}`;
  }
  return doubt === undefined ? undefined : { why: doubt, isCertain: false };
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      file: { type: "string", default: path.join(packageRoot, "bench", "answers.yaml") },
      only: { type: "string", default: "" },
      jobs: { type: "string", default: String(availableParallelism()) },
    },
  });
  const all = Object.entries(parse(readText(values.file)) as Record<string, string>);
  const answers = all.filter(([name]) => new RegExp(values.only).test(name));
  const exercises = loadExercises();
  const sandboxes = Array.from({ length: count("jobs", values.jobs, 1) }, () => new Sandbox());
  const tally = { wrong: 0, right: 0, "false passes": 0, "false fails": 0, undecided: 0 };
  try {
    await shareOut(answers, sandboxes.map(asGraded), async ([name, text], runner) => {
      const [, id, label] = /^([^/]+)\/(pass|fail)-/.exec(name) ?? [];
      const exercise = exercises.find((each) => each.id === id);
      if (!exercise)
        throw new Error(
          `${values.file}: "${name}" is not EXERCISE/pass-NAME or EXERCISE/fail-NAME.`,
        );
      const flaw = await flawIn(text, exercise, runner);
      const isRight = label === "pass";
      tally[isRight ? "right" : "wrong"]++;
      if (flaw ? flaw.isCertain && !isRight : isRight) return;
      const fault = !flaw ? "false passes" : flaw.isCertain ? "false fails" : "undecided";
      tally[fault]++;
      console.log(`${fault}: ${name}${flaw ? `, ${flaw.why}` : ""}`);
    });
  } finally {
    await Promise.all(sandboxes.map((sandbox) => sandbox.close()));
  }
  console.table([tally]);
}
