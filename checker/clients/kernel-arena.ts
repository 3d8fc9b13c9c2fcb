// Runs a client on the kernel, under all its schedules or a few.
import { expectBuild, expectBuildFailure, withConstants } from "../build-options";
import { budgetsOf, checkOn, machineFor, replayConcurrent } from "../concurrent";
import type { Host, Job, Scenario } from "../job";
import { CLIENT_MODULE } from "../runtime/program";
import { loadNatively } from "../sequential/run";
import { formatToken, parseToken, type Token } from "../token";
import type { Replay, Violation } from "../verdict";
import { type Arena, NO_SMALLER, type Tried } from "./arena";
import { type Client, pack, sizeOf } from "./client";
import { Director } from "./director";
import { fewSchedules } from "./few-schedules";
import type { Trial } from "./generator";
import { Menu } from "./menu";
import type { Rules } from "./rules";
import { playClient } from "../runtime/library/client";

/** A client has these on top of the check's own steps. A broadcast makes a crowd cost its square. */
const STEPS_PER_CALL = 600;
const STEPS_PER_PAIR = 150;
/** The trials of a check share its states. Once those are spent, each still has this part of them. */
const LAST_RATION = 1 / 100;
/** For all the tries at a smaller client: a second or two. */
const EFFORT_TO_SHRINK = 1_000_000;

export class KernelArena implements Arena {
  readonly rules: Rules;
  readonly thrift = 1;
  private readonly scenario: Scenario;
  private statesSpent = 0;
  private effortToShrink = 0;

  constructor(
    private readonly job: Job,
    private readonly host: Host,
  ) {
    const scenario = job.scenario as Scenario;
    const { files, file, run } = scenario;
    this.rules = loadNatively(job, host).exported as Rules;
    const linked = this.rules?.link
      ? "$client.objects().map(({ setup }) => rules.link(setup))"
      : "[]";
    const main = `import { interrupt, settle, spawn } from "racelab";
      import { ${run} as rules } from "./${file}";
      const linked = ${linked};
      export const run = (Answer) => (${String(playClient)})(Answer, rules, { interrupt, settle, spawn }, linked);`;
    const withMain = { ...files, [CLIENT_MODULE]: main };
    this.scenario = { ...scenario, files: withMain, file: CLIENT_MODULE, run: "run", args: [] };
  }

  attempt({ client, schedules, leastStates = 0 }: Trial, again?: "again"): Tried {
    if (again && this.effortToShrink <= 0) return NO_SMALLER;
    const { maxStates } = budgetsOf(this.job);
    const left = again ? maxStates / 10 : maxStates - this.statesSpent;
    const [job, host, director] = this.prepare(
      client,
      Math.max(left, leastStates, maxStates * LAST_RATION),
    );
    if (job.options.mustNotBuild) return { explored: {}, ...expectBuildFailure(job, host) };
    const search = schedules === "all" ? undefined : fewSchedules(director, schedules);
    const {
      status,
      coverage,
      explored = {},
      violation,
    } = expectBuild(job, () => {
      const machine = machineFor(job, host);
      const verdict = checkOn(machine, job, host, search);
      if (again) this.effortToShrink -= machine.effort;
      // Each try at a smaller client may cost as much again.
      else this.effortToShrink = machine.effort < EFFORT_TO_SHRINK ? EFFORT_TO_SHRINK : 0;
      return verdict;
    });
    const isCut = schedules === "all" && (coverage !== "exhaustive" || director.judge.gaveUp);
    this.statesSpent += isCut && status === "passed" ? Math.max(left, 0) : (explored.states ?? 0);
    const tried = { status, coverage, explored: { ...explored, cutShort: isCut }, violation };
    if (!violation?.replay) return tried;
    const { menu, transcript } = director;
    return {
      ...tried,
      violation: this.withToken(violation, client),
      run: { client, menu, transcript },
    };
  }

  replay(client: Client, token: Token): Replay & Pick<Tried, "run"> {
    const [job, host, director] = this.prepare(client, budgetsOf(this.job).maxStates);
    const { violation, ...replayed } = replayConcurrent(job, token, host);
    const { menu, transcript } = director;
    return {
      ...replayed,
      violation: violation && this.withToken(violation, client),
      run: { client, menu, transcript },
    };
  }

  private prepare(client: Client, maxStates: number): [Job, Host, Director] {
    const director = new Director(new Menu(this.rules, client.setups), client);
    const size = sizeOf(client);
    const maxSteps =
      budgetsOf(this.job).maxSteps +
      size * (STEPS_PER_CALL + STEPS_PER_PAIR * Math.min(client.crowd, size));
    const build = this.rules.build?.(client.setups[0]);
    const options = { ...this.job.options, ...build, maxStates: Math.ceil(maxStates), maxSteps };
    if (client.wakeUps) options.spuriousWakeups = client.wakeUps;
    const job = { ...this.job, scenario: this.scenario, options };
    return [build ? withConstants(job) : job, { ...this.host, director }, director];
  }

  private withToken(violation: Violation, client: Client): Violation {
    const token = parseToken(violation.replay as string);
    return { ...violation, replay: formatToken({ ...token, client: pack(client, this.rules) }) };
  }
}
