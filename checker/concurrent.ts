import { explore } from "./explore/explore";
import { explorePlainly } from "./explore/plain";
import { Search } from "./explore/search";
import { compact, type Witness } from "./explore/witness";
import type { Host, Job } from "./job";
import { lineText, locate } from "./lines";
import { replay } from "./record/replay";
import { Machine } from "./runtime/machine";
import { Program } from "./runtime/program";
import { featuresToList, formatToken, type Token } from "./token";
import type { Replay, Verdict } from "./verdict";

/** A check runs for every student, and a program is explored by one who waits for it. */
const BUDGETS = {
  check: { maxStates: 300_000, maxSteps: 1_000_000 },
  explore: { maxStates: 5_000_000, maxSteps: 10_000_000 },
};

export function budgetsOf({ scenario, options }: Job): { maxStates: number; maxSteps: number } {
  const usual = BUDGETS[scenario ? "check" : "explore"];
  const { maxStates = usual.maxStates, maxSteps = usual.maxSteps } = options;
  return { maxStates, maxSteps };
}

export function machineFor(job: Job, host: Host): Machine {
  return new Machine(new Program(job, host), job.options, budgetsOf(job).maxSteps);
}

export function runConcurrent(job: Job, host: Host, search?: typeof explore): Verdict {
  return checkOn(machineFor(job, host), job, host, search);
}

export function checkOn(
  machine: Machine,
  job: Job,
  host: Host,
  search: typeof explore = job.options.reductions === false ? explorePlainly : explore,
): Verdict {
  const { maxStates } = budgetsOf(job);
  return machine.attached(() => {
    const { witness, explored, ...found } = search(machine, host, maxStates);
    const { goals, usedRandom } = machine.runtime;
    const coverage = usedRandom ? "sampled" : found.coverage;
    if (witness) {
      // A search that went wrong must never cost marks, so only what happens again is reported.
      const { violation } = replayOn(machine, job, host, witness);
      return { status: violation ? "failed" : "inconclusive", coverage, explored, violation };
    }
    if (found.undecided) return { status: "inconclusive", coverage, explored };
    const [unmet] = [...goals].find(([, met]) => !met) ?? [];
    if (unmet === undefined) return { status: "passed", coverage, explored };
    if (found.coverage !== "exhaustive") return { status: "inconclusive", coverage, explored };
    return {
      status: "failed",
      coverage,
      explored,
      violation: { kind: "wrong-result", message: unmet },
    };
  });
}

export function replayConcurrent(job: Job, { witness, features }: Token, host: Host): Replay {
  const machine = machineFor(job, host);
  const { runtime } = machine;
  for (const feature of features ?? runtime.program.impliedFeatures)
    runtime.features.all.add(feature);
  return machine.attached(() => replayOn(machine, job, host, witness));
}

function replayOn(machine: Machine, { source, scenario }: Job, host: Host, given: Witness): Replay {
  const witness = { ...compact(given), recurrence: given.recurrence };
  const { found, trace, diverged, preemptions } = replay(
    new Search(machine, host),
    witness,
    (row) => lineText(source, row),
  );
  if (!found) return { trace, diverged };
  const { located, ...diagnosis } = found;
  const { runtime } = machine;
  const features = featuresToList(runtime.features.all, runtime.program.impliedFeatures);
  const token = formatToken({ scenarioId: scenario?.id, witness, features });
  const violation = { ...diagnosis, preemptions, replay: token, trace };
  return {
    violation: locate(source, violation, Boolean(located) && diagnosis.kind !== "assertion"),
    trace,
    diverged,
  };
}
