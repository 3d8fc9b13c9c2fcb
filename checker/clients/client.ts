// A client is plain data: the objects that it makes, and the calls that it makes on them.
import { fromJson, toJson } from "./literal";
import type { Given, Rules } from "./rules";
import type { Fixed } from "./values";

/**
 * It is made by a thread that the lesson lets make it: one that holds something if there is one,
 * and else a new one. If there is none, it is left out. So every client is a legal one.
 */
export interface Call {
  operation: string;
  args: Given;
  object: number;
  me: number;
  /** A new thread makes it, even if one that holds something could. */
  newcomer?: boolean;
}

/** The calls, `times` times over. */
export interface Script {
  calls: Call[];
  /** `Infinity` is for as long as another script of its part is unfinished. */
  times: number;
}

/** The calls that the adversary may pick from. */
export interface Offer {
  operations: string[];
  fixed: Fixed;
  /** For some parameters, one more value, in place of all the plain ones but the first. */
  extra?: Given;
  /** The calls are drawn from this seed, with these values besides the plain ones. */
  drawn?: { seed: number; awkward: Fixed; numbers: number[] };
}

/** All is at rest before each part, and before each call of a part that is made in turn. */
export type Part =
  | ({ kind: "in-turn" } & Script)
  | { kind: "together"; scripts: Script[] }
  | { kind: "any-in-turn"; offer: Offer; calls: number }
  | { kind: "any-together"; offer: Offer; threads: number; calls: number };

export interface Client {
  /** One for each object. */
  setups: Given[];
  parts: Part[];
  /** The most threads that are asleep in one operation, or hold what it takes. */
  crowd: number;
  /** The most calls that the adversary picks, over all parts. */
  mostPicked?: number;
  /** How many spurious wake-ups it may have, in place of those of its check. */
  wakeUps?: number;
}

export function scriptsOf(part: Part): Script[] {
  if (part.kind === "in-turn") return [part];
  return part.kind === "together" ? part.scripts : [];
}

/** How many calls it makes at the most. A script that goes on for ever counts once. */
export function sizeOf({ parts }: Pick<Client, "parts">): number {
  let size = 0;
  for (const part of parts) {
    if (part.kind === "any-in-turn") size += part.calls;
    if (part.kind === "any-together") size += part.threads * part.calls;
    for (const { calls, times } of scriptsOf(part))
      size += calls.length * (times < Infinity ? times : 1);
  }
  return size;
}

type Packed = unknown[];

/** For a replay token: lists in place of names, with the defaults at their ends left off. */
export function pack({ setups, parts, ...bounds }: Client, rules: Rules): string {
  const call = ({ operation, args, object, me, newcomer }: Call): Packed => {
    const rest = [me, object, Number(Boolean(newcomer))];
    while (rest.at(-1) === 0) rest.pop();
    return [Object.keys(rules.operations).indexOf(operation), ...Object.values(args), ...rest];
  };
  const script = ({ calls, times }: Script): Packed => [times, ...calls.map(call)];
  const packed = parts.map((part) => {
    if (part.kind === "in-turn") return script(part);
    return part.kind === "together" ? part.scripts.map(script) : part;
  });
  const { crowd, mostPicked = 0, wakeUps = 0 } = bounds;
  const values = setups.map((setup) => Object.values(setup));
  return toJson([values, [crowd, mostPicked, wakeUps], ...packed]);
}

export function unpack(text: string, rules: Rules): Client {
  const named = (parameters: object = {}, values: Packed): Given =>
    Object.fromEntries(Object.keys(parameters).map((name) => [name, values.shift()]));
  const call = ([index, ...rest]: Packed): Call => {
    const [operation, { values }] = Object.entries(rules.operations)[index as number];
    const args = named(values, rest);
    const [me = 0, object = 0, newcomer] = rest as number[];
    return { operation, args, object, me, newcomer: newcomer === 1 };
  };
  const script = ([times, ...calls]: Packed): Script => ({
    times: times as number,
    calls: (calls as Packed[]).map(call),
  });
  const [setups, bounds, ...parts] = fromJson(text) as [Packed[], number[], ...Packed];
  const [crowd, most, wakeUps] = bounds;
  return {
    setups: setups.map((values) => named(rules.setup, values)),
    crowd,
    mostPicked: most || undefined,
    wakeUps: wakeUps || undefined,
    parts: parts.map((part): Part => {
      if (!Array.isArray(part)) return part as Part;
      if (typeof part[0] === "number") return { kind: "in-turn", ...script(part) };
      return { kind: "together", scripts: part.map(script) };
    }),
  };
}
