// A check with generated clients: its families in order, until a client fails.
import type { Host, Job, Scenario } from "../job";
import { ScenarioError } from "../runtime/failure";
import { type Token, TokenError } from "../token";
import type { Explored, Replay, Verdict, Violation } from "../verdict";
import type { Arena, Tried } from "./arena";
import { type Client, sizeOf, unpack } from "./client";
import type { Family } from "./family";
import { Generator, type Trial } from "./generator";
import { KernelArena } from "./kernel-arena";
import { listingOf } from "./listing";
import { NativeArena } from "./native-arena";
import { phraseFor, type Tally } from "./phrases";
import { smallest } from "./smallest";
import { Steering } from "./steering";

/** A client of up to this many calls is small enough for all its schedules. */
const SEARCHABLE = 10;
/** How many statements that no client has reached are aimed at, each with as many random clients again. */
const MOST_TARGETS = 3;
const COVERAGES: Verdict["coverage"][] = ["exhaustive", "bounded", "sampled"];

export function runClients(job: Job, host: Host): Verdict {
  const { clients: families = [] } = job.scenario as Scenario;
  const arena = checked(
    job.options.sequential ? new NativeArena(job, host) : new KernelArena(job, host),
  );
  const steering = new Steering(job.source.text);
  const verdict: Verdict = { status: "passed", coverage: "exhaustive" };
  const explored: Explored = {};
  const phrases: string[] = [];
  for (const family of families) {
    const generator = new Generator(arena.rules, family, steering);
    const tally: Tally = { trials: 0, longest: 0 };
    for (const trial of trialsOf(generator, family, steering, host)) {
      const tried = arena.attempt(trial);
      if (trial.isExtra && tried.violation?.kind === "limit") continue;
      if (tried.violation) return failure(arena, family, trial, tried, job);
      if (tried.status === "inconclusive") verdict.status = "inconclusive";
      verdict.coverage =
        COVERAGES[Math.max(...[verdict, tried].map(({ coverage }) => COVERAGES.indexOf(coverage)))];
      add(explored, tried.explored);
      tally.trials++;
      tally.longest = Math.max(tally.longest, sizeOf(trial.client));
      if (tried.clients !== undefined) tally.clients = (tally.clients ?? 0) + tried.clients;
    }
    if (tally.trials === 0)
      throw new ScenarioError(`The rules give no client for ${JSON.stringify(family)}.`);
    if (
      family.threads &&
      !family.inTurn &&
      !family.then &&
      !family.long &&
      !family.random &&
      !family.relay
    )
      tally.clients = generator.count();
    phrases.push(phraseFor(family, tally));
  }
  return { ...verdict, explored: { ...explored, clients: [...new Set(phrases)] } };
}

export function replayClient(job: Job, token: Token, host: Host): Replay {
  if (job.options.sequential)
    return { violation: runClients(job, host).violation, diverged: false };
  const arena = checked(new KernelArena(job, host));
  let unpacked: Client;
  try {
    unpacked = unpack(token.client ?? "", arena.rules);
  } catch {
    throw new TokenError("This replay token is for another version of the check.");
  }
  const { violation, run, ...replayed } = arena.replay(unpacked, token);
  return { ...replayed, violation: violation && withClient(violation, run, job) };
}

function checked<A extends Arena>(arena: A): A {
  if (typeof arena.rules?.operations === "object" && typeof arena.rules.name === "string")
    return arena;
  throw new ScenarioError("The rules need a `name` and `operations`.");
}

/** After its own random clients, a family has more for what they did not reach. */
function* trialsOf(
  generator: Generator,
  { random = 0 }: Family,
  steering: Steering,
  { reached }: Host,
): Iterable<Trial> {
  yield* generator.trials();
  if (!reached) return;
  const aimedAt = new Set<number>();
  for (let round = 1; round <= MOST_TARGETS && random > 0; round++) {
    const target = steering.targets(reached).find(({ index }) => !aimedAt.has(index));
    if (!target) return;
    aimedAt.add(target.index);
    for (let seed = 0; seed < random; seed++) yield generator.random(round * random + seed, target);
  }
}

function add(total: Explored, { states, steps, samples, cutShort, onlyBuilt }: Explored): void {
  if (onlyBuilt && !total.states && !total.samples) total.onlyBuilt = true;
  else delete total.onlyBuilt;
  if (states) total.states = (total.states ?? 0) + states;
  if (steps) total.steps = (total.steps ?? 0) + steps;
  if (samples) total.samples = (total.samples ?? 0) + samples;
  if (cutShort) total.cutShort = true;
}

function failure(
  arena: Arena,
  { values = {} }: Family,
  { schedules }: Trial,
  tried: Tried,
  job: Job,
): Verdict {
  const fails = (
    client: Client,
    under = schedules,
  ): (Tried & NonNullable<Tried["run"]>) | undefined => {
    const again = arena.attempt({ client, schedules: under }, "again");
    return again.run && { ...again, ...again.run };
  };
  let shown = tried;
  if (tried.run) {
    const small = smallest({ ...tried, ...tried.run }, fails, {
      ...arena,
      rules: arena.rules,
      fixed: values,
    });
    const isSampled = schedules !== "all" && arena instanceof KernelArena && !small.client.wakeUps;
    shown =
      (isSampled && sizeOf(small.client) <= SEARCHABLE && fails(small.client, "all")) || small;
  }
  const { coverage, explored, violation, run } = shown;
  return {
    status: "failed",
    coverage,
    explored: { ...explored, cutShort: undefined },
    violation: withClient(violation as Violation, run, job),
  };
}

function withClient(violation: Violation, run: Tried["run"], job: Job): Violation {
  if (!run) return violation;
  const code = listingOf(run.menu, run.client, run.transcript, job);
  return { ...violation, evidence: [{ type: "client", code }, ...(violation.evidence ?? [])] };
}
