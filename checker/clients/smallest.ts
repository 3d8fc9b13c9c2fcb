// From some client that fails to the smallest.
import { type Call, type Client, type Part, type Script, scriptsOf, sizeOf } from "./client";
import { literal } from "./literal";
import type { Rules, Values } from "./rules";
import type { Transcript } from "./transcript";
import { type Fixed, simplerValues } from "./values";

export interface Failed {
  client: Client;
  transcript: Transcript;
}

/** The calls of all the clients that are tried, with `OVERHEAD` more for each. */
const BUDGET = 12_000;
const OVERHEAD = 100;

/**
 * If the adversary picked the calls, it searches again with 1 call, then 2, and so on, so that no
 * client has fewer. Then it drops and simplifies calls for as long as the client still fails.
 * `thrift` divides the cost of a trial, where trials are cheap.
 */
export function smallest<F extends Failed>(
  found: F,
  fails: (client: Client) => F | undefined,
  { rules, fixed, thrift }: { rules: Rules; fixed: Fixed; thrift: number },
): F {
  let best = found;
  const isPicked = (part: Part): boolean => "offer" in part && !part.offer.drawn;
  const picked = found.transcript.made.filter(({ part }) => isPicked(found.client.parts[part]));
  for (let mostPicked = 1; mostPicked < picked.length && best === found; mostPicked++)
    best = fails({ ...found.client, mostPicked }) ?? found;
  if (best.client.parts.some((part) => "offer" in part)) {
    const pinned = fails(best.transcript.pinned(best.client));
    if (!pinned) return best;
    best = pinned;
  }

  const tried = new Set<string>();
  let left = BUDGET * thrift;
  for (let improved = true; improved && left > 0;) {
    improved = false;
    for (const client of simplifications(best, rules, fixed)) {
      const cost = sizeOf(client) + OVERHEAD;
      if (cost > left || tried.size === tried.add(literal(client)).size) continue;
      left -= cost;
      const failed = fails(client);
      if (!failed) continue;
      [best, improved] = [failed, true];
      break;
    }
  }
  return best;
}

function* simplifications(
  { client, transcript }: Failed,
  rules: Rules,
  fixed: Fixed,
): Iterable<Client> {
  const { parts, setups } = client;
  const simpler = (name: string, values: Values, value: unknown, given: object): unknown[] =>
    simplerValues(Object.hasOwn(fixed, name) ? { plain: fixed[name] } : values, value, given);
  function* edited(edit: (script: Script) => Iterable<Script>): Iterable<Client> {
    for (const [at, part] of parts.entries()) {
      for (const [index, script] of scriptsOf(part).entries()) {
        for (const other of edit(script)) {
          const scripts = scriptsOf(part)
            .with(index, other)
            .filter(({ calls }) => calls.length > 0);
          const changed: Part[] =
            part.kind === "together"
              ? [{ kind: "together", scripts }]
              : [{ ...other, kind: "in-turn" }];
          yield {
            ...client,
            parts: parts.toSpliced(at, 1, ...(scripts.length > 0 ? changed : [])),
          };
        }
      }
    }
  }

  if (setups.length > 1) {
    const calls = parts.flatMap(scriptsOf).flatMap((script) => script.calls);
    if (calls.every(({ object }) => object === 0)) yield { ...client, setups: setups.slice(0, 1) };
  }
  yield* edited((script) => [{ ...script, calls: [] }]);
  const { wakeUps = 0 } = client;
  for (let fewer = wakeUps >> 1; fewer > 0; fewer >>= 1)
    yield { ...client, wakeUps: wakeUps - fewer };
  yield* edited(fewerRounds);
  yield* edited(fewerCalls);
  yield* onOneThread(client, rules);
  for (const [object, setup] of setups.entries()) {
    for (const [name, values] of Object.entries(rules.setup ?? {})) {
      for (const value of simpler(name, values, setup[name], setup)) {
        const other = { ...setup, [name]: value };
        if (rules.legal?.(other) !== false) yield { ...client, setups: setups.with(object, other) };
      }
    }
  }
  yield* edited(function* (script) {
    for (const [at, call] of script.calls.entries()) {
      const made = transcript.made.find((each) => isSame(each.call.call, call));
      for (const [name, values] of Object.entries(made?.call.operation.values ?? {})) {
        for (const value of simpler(name, values, call.args[name], made?.call.given ?? {}))
          yield {
            ...script,
            calls: script.calls.with(at, { ...call, args: { ...call.args, [name]: value } }),
          };
      }
    }
  });
}

function isSame(one: Call, other: Call): boolean {
  return one.operation === other.operation && literal(one.args) === literal(other.args);
}

function* fewerRounds(script: Script): Iterable<Script> {
  if (script.times === Infinity) return;
  if (script.times > 1) yield { ...script, times: 1 };
  for (let fewer = script.times >> 1; fewer > 0; fewer >>= 1)
    yield { ...script, times: script.times - fewer };
}

function* fewerCalls(script: Script): Iterable<Script> {
  const { calls, times } = script;
  // Half of a script that goes on for ever would keep what it took, and starve the others by right.
  if (times === Infinity) return;
  for (let size = calls.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < calls.length; at += size)
      yield { times, calls: calls.toSpliced(at, size) };
  }
}

/** One thread is the easiest to follow. */
function* onOneThread(client: Client, rules: Rules): Iterable<Client> {
  const scripts = client.parts.flatMap(scriptsOf);
  const calls = scripts.flatMap((script) => script.calls);
  const callers = new Set(
    calls.map(({ operation, object, me }) => `${rules.operations[operation].by} ${object} ${me}`),
  );
  const isOneThread = scripts.length === 1 && client.parts[0].kind === "together";
  if (isOneThread || callers.size !== 1 || scripts.some(({ times }) => times > 1)) return;
  yield { ...client, parts: [{ kind: "together", scripts: [{ calls, times: 1 }] }] };
}
