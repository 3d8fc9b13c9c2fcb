// Finds the check that a replay token was recorded under.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import type { CheckOptions, Scenario } from "../checker/job";
import { parseToken } from "../checker/token";
import type { Check, Exercise } from "./exercise";
import { ExerciseError } from "./files";
import { builtInFolder } from "./load";

type Runnable = Pick<Check, "scenario" | "options">;

export interface ReplayedCheck extends Runnable {
  exercise: Exercise;
}

/** The built-in checks that printed `r1` tokens. A scenario's files are indexes into `texts`. */
interface FrozenChecks {
  texts: string[];
  checks: Record<
    string,
    { scenario: Omit<Scenario, "files"> & { files: Record<string, number> }; options: CheckOptions }
  >;
}

/** Undefined when the token's check is not among these exercises. */
export function replayedCheck(token: string, exercises: Exercise[]): ReplayedCheck | undefined {
  const { scenarioId = "" } = parseToken(token);
  const exercise = exercises.find(({ id }) => scenarioId.startsWith(`${id}.`));
  if (!exercise) return undefined;
  const installed = exercise.checks.find(({ scenario }) => scenario.id === scenarioId);
  // An `r1` token names no client, so its schedule means nothing to a check that generates them.
  const isOutdated = /^\s*r\s*1\s*\./.test(token) && (!installed || installed.scenario.clients);
  const check = isOutdated ? frozenCheck(scenarioId) : installed;
  return check && { exercise, scenario: check.scenario, options: check.options };
}

function frozenCheck(scenarioId: string): Runnable | undefined {
  const file = path.join(builtInFolder(), "released", "r1-checks.json.gz");
  // It has held-back checks, so a bundle's copy of racelab lacks it.
  if (!existsSync(file)) return undefined;
  const { texts, checks } = readFrozenChecks(file);
  if (!Object.hasOwn(checks, scenarioId)) return undefined;
  const { scenario, options } = checks[scenarioId];
  const files = Object.entries(scenario.files).map(([name, at]) => [name, texts[at]] as const);
  return { scenario: { ...scenario, files: Object.fromEntries(files) }, options };
}

function readFrozenChecks(file: string): FrozenChecks {
  try {
    return JSON.parse(gunzipSync(readFileSync(file)).toString()) as FrozenChecks;
  } catch {
    throw new ExerciseError(file, "is damaged. Install racelab again.");
  }
}
