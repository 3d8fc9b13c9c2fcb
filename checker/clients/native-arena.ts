// Runs the clients of a sequential check, one after another, each on a fresh copy of the answer.
import type { Host, Job } from "../job";
import { loadNatively, type NativeCheck } from "../sequential/run";
import { formatToken } from "../token";
import type { ViolationKind } from "../verdict";
import { type Arena, NO_SMALLER, type Tried } from "./arena";
import type { Client } from "./client";
import { Director, type Venue } from "./director";
import type { Trial } from "./generator";
import { copyOf, literal } from "./literal";
import { ANY_THREAD, Menu } from "./menu";
import { cueOf } from "./on-kernel";
import type { Given, Rules } from "./rules";

/** So that an endless loop is stopped soon. `allowSteps`, in `run`, gives a call more. */
const STEPS_PER_CALL = 1_000_000;
/** For all the tries at a smaller client, since one try may be an endless loop. */
const STEPS_TO_SHRINK = 20_000_000;
/** Stands for the rules' own work on a large value, which no meter counts. */
const STEPS_PER_CHARACTER = 20;

export class NativeArena implements Arena {
  readonly rules: Rules;
  readonly thrift = 20;
  private readonly check: NativeCheck;
  private failedWith: ViolationKind | undefined;
  private leftToShrink = STEPS_TO_SHRINK;

  constructor(
    private readonly job: Job,
    host: Host,
  ) {
    this.check = loadNatively(job, host);
    this.rules = { ...(this.check.exported as Rules), roles: { [ANY_THREAD]: { runsAs: "main" } } };
  }

  attempt({ client }: Trial, again?: "again"): Tried {
    if (!again) {
      // The trial before may have been an extra one, which ran out of steps.
      if (this.check.meter.failure) this.check.meter.restart();
      const tried = this.run(client);
      this.failedWith = tried.violation?.kind;
      return tried;
    }
    if (this.leftToShrink <= 0) return NO_SMALLER;
    const { meter } = this.check;
    meter.restart();
    const tried = this.run(client);
    this.leftToShrink -= meter.steps + STEPS_PER_CHARACTER * literal(client).length;
    // A failure of another kind would hide the one that the check is about.
    return tried.violation?.kind === this.failedWith ? tried : NO_SMALLER;
  }

  private run(client: Client): Tried {
    const { meter } = this.check;
    const director = new Director(new Menu(this.rules, client.setups), client);
    const before = meter.steps;
    /** The adversary's picks, each with the number of its options. They count up like an odometer. */
    const picks: [taken: number, of: number][] = [];
    for (let clients = 0; ; clients++) {
      const violation = this.check.run((Answer) => this.play(Answer, director, picks));
      while (picks.length > 0 && ++picks[picks.length - 1][0] === picks[picks.length - 1][1])
        picks.pop();
      if (!violation && picks.length > 0) continue;
      // The first run makes no call.
      const tried = {
        coverage: "sampled",
        explored: { steps: meter.steps - before },
        clients,
      } as const;
      if (!violation) return { ...tried, status: "passed" };
      const { menu, transcript } = director;
      // The check is quick, and a formula is long, so a replay runs the check again.
      const witness = { turns: [], claim: "ends" as const };
      const replay = formatToken({ scenarioId: this.job.scenario?.id, client: "", witness });
      return {
        ...tried,
        status: "failed",
        violation: { ...violation, replay },
        run: { client, menu, transcript },
      };
    }
  }

  private play(Answer: Given[string], director: Director, picks: [number, number][]): void {
    const { rules, check } = this;
    const { menu } = director;
    const client: Client = director.client;
    let picked = 0;
    const venue: Venue = {
      isRecorded: true,
      actors: () => [],
      wake: () => undefined,
      isTimeUp: () => true,
      choose: (count) => (picks[picked++] ??= [0, count])[0],
      fail: (...complaint) => check.meter.fail(...complaint),
    };
    const allow = (): void => check.meter.allow(STEPS_PER_CALL, () => []);
    const stage = director.open(venue);
    allow();
    const worlds = client.setups.map((setup, at): Given =>
      rules.make
        ? rules.make(Answer, copyOf(setup), menu.nameOf(at))
        : new Answer(...Object.values(copyOf(setup))),
    );
    for (let starts; (starts = director.direct(venue, stage));) {
      for (const { actor } of starts) {
        for (let call; (call = director.next(venue, stage, actor));) {
          const { operation, object, given, args } = cueOf(call);
          const { run } = call.operation;
          allow();
          const result = run ? run(worlds[object], given) : worlds[object][operation](...args);
          check.meter.check();
          if (!director.returned(venue, stage, actor, result)) break;
        }
      }
      for (const world of worlds) rules.atRest?.(world);
    }
    for (const world of worlds) rules.atEnd?.(world);
  }
}
