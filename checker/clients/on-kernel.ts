// The calls by which `runtime/library/client.ts` reaches the director.
import { currentKernel } from "../../kernel/current";
import { set } from "../../kernel/model";
import { isLull, Lull } from "../../kernel/lull";
import type { ThreadModel } from "../../kernel/thread";
import { FOREVER } from "../../kernel/time";
import { type Commutes, declareCommutes } from "../../kernel/traits";
import { markIntrinsic } from "../runtime/heap";
import { kernelCall } from "../runtime/kernel-calls";
import { immediate, primitive } from "../runtime/natives/define";
import type { Runtime } from "../runtime/runtime";
import type { Director, Start, Venue } from "./director";
import { copyOf } from "./literal";
import type { SeatedCall } from "./menu";
import type { Given } from "./rules";
import type { Actor, Stage } from "./stage";

/** A call to make, as fresh objects. */
export interface Cue {
  operation: string;
  object: number;
  given: Given;
  args: unknown[];
}

export interface ClientCalls {
  open(): Stage;
  objects(): { setup: Given; name: string }[];
  direct(stage: Stage): Start[] | undefined;
  next(stage: Stage, actor: Actor): Cue | undefined;
  returned(stage: Stage, actor: Actor, result: unknown): boolean;
  stays(stage: Stage, actor: Actor): boolean;
  waitForOrder(actor: Actor): void;
  /** Like `settle`, but it does not wait for timeouts. */
  lull(): void;
  /** Undefined if a timeout has ended the rest. Else the sleepers that the model does not judge. */
  sleepers(stage: Stage): (Cue & { actor: Actor })[] | undefined;
  blame(actor: Actor): never;
  close(): void;
}

const actorOf = new WeakMap<ThreadModel, Actor>();

export function cueOf({ call: { operation, object, args }, seat: { me, mine } }: SeatedCall): Cue {
  const values = copyOf(args);
  const given = { ...values, me, mine: copyOf(mine) };
  return { operation, object, given, args: Object.values(values) };
}

function venueOf(m: Runtime): Venue {
  return {
    isRecorded: m.observer !== undefined,
    actors: () => m.kernel.threads.flatMap((thread) => actorOf.get(thread) ?? []),
    wake: (actor) => m.kernel.wakeAll(actor, undefined),
    isTimeUp: () => m.kernel.threads.every(({ ticksLeft }) => ticksLeft === undefined),
    choose: (count) => m.kernel.config.choose(count),
    fail: (...complaint) => m.fail(...complaint),
  };
}

type Body = (m: Runtime, director: Director, args: never) => unknown;

/** A part of the step that its thread is taking. */
function inStep(body: Body): object {
  return immediate((m, args) => body(m, m.program.director, args as never));
}

/** A scheduling point. With no name, it is in no trace. */
function atPoint(name: string, how: Commutes, body: Body): object {
  // The arguments go round the kernel, as they are nothing for a trace to show.
  let pending: () => unknown;
  const call = (): unknown => pending();
  declareCommutes(call, how);
  const native = kernelCall(name, call);
  return primitive((m, site, _self, args) => {
    pending = () => body(m, m.program.director, args as never);
    return native(m, site, undefined, []);
  });
}

/**
 * A call begins in the step of its first action, and returns in the step of its last. No history is
 * harder to explain than the one with the shortest calls, so the longer ones need no states.
 */
export function clientCalls(): Record<keyof ClientCalls, object> {
  const calls = {
    open: inStep((m, director) => director.open(venueOf(m))),
    objects: inStep((_m, { menu }) =>
      menu.setups.map((setup, at) => ({ setup: copyOf(setup), name: menu.nameOf(at) })),
    ),
    direct: atPoint("", "chooses", (m, director, [stage]: [Stage]) =>
      director.direct(venueOf(m), stage),
    ),
    next: atPoint("", "chooses", (m, director, [stage, actor]: [Stage, Actor]) => {
      if (m.thread !== m.kernel.main) actorOf.set(m.thread, actor);
      const call = director.next(venueOf(m), stage, actor);
      return call && cueOf(call);
    }),
    returned: inStep((m, director, [stage, actor, result]: [Stage, Actor, unknown]) => {
      m.counters?.inspects(result);
      return director.returned(venueOf(m), stage, actor, result);
    }),
    stays: inStep((_m, director, [stage, actor]: [Stage, Actor]) => director.stays(stage, actor)),
    waitForOrder: atPoint("awaitNextCall", "ordered", (_m, _director, [actor]: [Actor]) =>
      currentKernel().block(actor, FOREVER, undefined),
    ),
    lull: atPoint("settle", "ordered", ({ kernel }) =>
      kernel.block(kernel.state.settling, FOREVER, undefined, new Lull()),
    ),
    sleepers: inStep((m, director, [stage]: [Stage]) => {
      if (!isLull(m.kernel, m.thread)) return undefined;
      // The rules' own judgement has to see this same moment.
      m.pacer.inGroup = true;
      return director
        .sleepers(venueOf(m), stage)
        .map((actor) => ({ ...cueOf(director.menu.calls[actor.call]), actor }));
    }),
    blame: inStep((m, director, [actor]: [Actor]) => director.blame(venueOf(m), actor)),
    // The client's threads have been judged, so those that are rightly asleep may stay so.
    close: inStep(({ kernel }) => {
      for (const thread of kernel.threads) if (actorOf.has(thread)) set(thread, "server", true);
    }),
  };
  markIntrinsic(calls);
  return calls;
}
