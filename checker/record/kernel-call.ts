import { modelOf } from "../../kernel/model";
import type { AtomicModel } from "../../kernel/objects/atomic";
import { ThreadModel } from "../../kernel/thread";
import type { Site } from "../compile/code";
import type { Draft } from "./entry";
import type { Location, Names } from "./names";

/** A kernel call that a thread has entered. */
export interface OpenCall {
  site: Site;
  name: string;
  location: Location | undefined;
  args: string;
  atomic?: [model: AtomicModel, before: string];
  resumed: boolean;
}

interface Outcome {
  thread: ThreadModel;
  result: unknown;
  /** The threads that were blocked before the call. */
  blocked: ThreadModel[];
}

/** Notes that a call has returned or blocked, and gives a way to write that down if it is news. */
export function leaveCall(
  call: OpenCall,
  { thread, result, blocked }: Outcome,
  { names, show }: { names: Names; show: (value: unknown) => string },
): (() => Draft) | undefined {
  const { site, name: operation, location, args, atomic, resumed } = call;
  const waitsFor = thread.waitingOn ?? thread.continuation?.spinsOn();
  const blocks = thread.status === "blocked" || waitsFor !== undefined;
  const wakes = blocked.filter((other) => other !== thread && other.status !== "blocked");
  const verb = thread.status === "blocked" ? "blocks" : "spins";
  const started = modelOf(result);
  call.resumed = true;
  // The kernel's own routines have no name, and say themselves what they do.
  if (!operation || (resumed && !blocks && result === undefined)) return undefined;
  return () => {
    const isPlain =
      result === undefined ||
      thread.inCall ||
      (result === true && /^(lock|take|wait|join|put)$/.test(operation));
    const isKey = typeof result === "number" && /lock$/i.test(operation);
    const returned = isPlain || isKey ? undefined : show(result);
    const after = atomic && show(atomic[0].value);
    const awaited = resumed && waitsFor ? names.location(waitsFor) : undefined;
    const text = (name: string, nameOf: (other: ThreadModel) => string): string => {
      if (started instanceof ThreadModel && operation === "spawn")
        return `starts ${nameOf(started)}`;
      const outcome = [
        returned !== undefined ? `returns ${returned}` : resumed && !blocks && "returns",
        blocks && (awaited ? `waits for ${names.nameOf(awaited)}` : verb),
        atomic && after !== atomic[1] && operation !== "set" && `leaves ${after}`,
        wakes.length > 0
          ? `wakes ${wakes.map(nameOf).join(", ")}`
          : /^(signal|broadcast)$/.test(operation) && "wakes nobody",
      ].filter(Boolean);
      return `${name && `${name}.`}${operation}(${args}) ${outcome.join(" and ")}`.trimEnd();
    };
    const changed = atomic && after !== atomic[1];
    return {
      kind: operation === "choose" ? "choice" : "kernel",
      site,
      location,
      operation,
      value: after,
      returned,
      previous: changed ? atomic[1] : undefined,
      blocks: blocks || undefined,
      wakes: wakes.length > 0 ? wakes : undefined,
      text,
    };
  };
}
