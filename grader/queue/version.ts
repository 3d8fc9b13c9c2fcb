import { readFileSync } from "node:fs";
import path from "node:path";
import { loadExercises } from "../../exercises/load";
import { codeIn } from "../batch/code-version";
import { digest } from "../batch/files";
import { packageRoot } from "../package-root";

const DECIDES_VERDICTS = ["kernel", "checker", "grader/isolation", "grader/queue"];

/**
 * Names this checker and these built-in exercises. Node's version is no part of it, as no verdict
 * depends on that, and nor are an instructor's own exercises, which travel with each job.
 */
export function queueVersion(): string {
  const manifest = readFileSync(path.join(packageRoot, "package.json"), "utf8");
  const { version, dependencies } = JSON.parse(manifest) as Record<string, string>;
  const checks = loadExercises().flatMap((exercise) =>
    exercise.checks.map(({ scenario, options }) => [scenario, options]),
  );
  const parts = [dependencies, DECIDES_VERDICTS.flatMap(codeIn), checks];
  return `${version}-${digest(JSON.stringify(parts)).slice(0, 12)}`;
}

/** Each version has a queue of its own, so a worker cannot take a job that is another's. */
export function queueName(version: string): string {
  return `racelab-${version}`;
}
