import type { spawn, interrupt, settle } from "../../../kernel/api";
import type { Cue } from "../../clients/on-kernel";
import type { Given, Operation, Rules } from "../../clients/rules";
import type { Actor } from "../../clients/stage";

interface KernelCalls {
  spawn: typeof spawn;
  interrupt: typeof interrupt;
  settle: typeof settle;
}

/**
 * The main thread of a generated client. It is compiled as a part of the scenario. It lets go of
 * the rules as soon as it can, since every object that a thread holds is hashed with every state.
 */
export function playClient(
  Answer: new (...args: unknown[]) => object,
  rules: Rules,
  { spawn, interrupt, settle }: KernelCalls,
  linked: unknown[],
): void {
  const { make, atRest, atEnd, timed } = rules;
  const runs: Record<string, Operation<Given, unknown>["run"]> = {};
  const maySleep: Record<string, Operation<Given, unknown>["maySleep"]> = {};
  for (const [name, operation] of Object.entries(rules.operations)) {
    runs[name] = operation.run;
    maySleep[name] = operation.maySleep;
  }
  const worlds: Given[] = [];
  for (const { setup, name } of $client.objects()) {
    worlds.push(
      make
        ? make(Answer, setup, name, linked[worlds.length])
        : $checks.label(new Answer(...Object.values(setup)), name),
    );
  }
  const stage = $client.open();

  const call = ({ operation, object, given, args }: Cue): unknown => {
    const run = runs[operation];
    const world = worlds[object];
    return run ? run(world, given) : $call(world[operation], world, args);
  };
  const act = (actor: Actor): boolean => {
    const cue = $client.next(stage, actor);
    return cue !== undefined && $client.returned(stage, actor, call(cue));
  };
  const work = (actor: Actor): void => {
    for (;;) {
      while (act(actor));
      if (!$client.stays(stage, actor)) return;
      $client.waitForOrder(actor);
    }
  };
  const rest = (wait: () => void): void => {
    let sleepers;
    do {
      wait();
      sleepers = $client.sleepers(stage);
    } while (!sleepers);
    for (const { operation, object, given, actor } of sleepers) {
      if (!maySleep[operation]?.(worlds[object], given)) $client.blame(actor);
    }
    if (atRest) for (const world of worlds) atRest(world);
  };

  for (let starts; (starts = $client.direct(stage));) {
    for (const { actor, runsAs, options } of starts) {
      if (runsAs === "thread") spawn(() => work(actor), options);
      else if (runsAs === "interrupt") interrupt(() => void act(actor), options);
      else while (act(actor));
    }
    rest(timed ? $client.lull : settle);
  }
  if (timed) rest(settle);
  if (atEnd) for (const world of worlds) atEnd(world);
  $client.close();
}
