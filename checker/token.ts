// A replay token is `r1.<schedule>`, or `r1.<exercise>.<check>.<schedule>`. The schedule is a list
// of whole numbers, seven bits to a byte, in base64url; its last byte is a checksum. In `r2`, for a
// generated client, the bytes begin with the client: its length, and its text in UTF-8.
import type { Feature } from "../kernel/features";
import { MOVE_KINDS } from "../kernel/policy";
import type { CompiledModule } from "./compile/module";
import { CLAIMS, compact, type Turn, type Witness } from "./explore/witness";

const [HAS_TARGET, HAS_CHOICE, FLAGS] = [1, 2, 4];
/** Far above any real schedule. It stops a made-up token from running for ever. */
const MOST_POINTS = 100_000_000;

/** The first number is a claim's position, and above this one more than a set of features. */
const CLAIM_ROOM = 16;

/**
 * The features that change how a run's points are counted, by their bit. A token that lists none
 * means those that the program's text suggests: that is part of the format, and is used for no more.
 */
const COUNTED: [Feature, words: string[]][] = [
  ["clock", ["Date", "performance", "uptime"]],
  ["expiries", ["takeExpiries", "waitForExpiry"]],
  ["async", ["externally"]],
];

export function featuresImpliedBy({ words, usesAsync }: CompiledModule): Feature[] {
  const named = COUNTED.filter(([, names]) => names.some((name) => words.has(name)));
  return [...named.map(([feature]) => feature), ...(usesAsync ? (["async"] as const) : [])];
}

/** What the token of a run with the features `used` has to list. */
export function featuresToList(used: Set<Feature>, implied: Set<Feature>): Feature[] | undefined {
  return bitsOf([...used]) === bitsOf([...implied]) ? undefined : [...used];
}

function bitsOf(features: Feature[]): number {
  return COUNTED.reduce((bits, [each], bit) => bits | (Number(features.includes(each)) << bit), 0);
}

export interface Token {
  /** `<exercise id>.<check id>`. Absent in a token from `explore`. */
  scenarioId?: string;
  /** A generated client, as `clients/client.ts` packs it. */
  client?: string;
  witness: Witness;
  features?: Feature[];
}

export class TokenError extends Error {}

function checksum(bytes: number[]): number {
  return bytes.reduce((sum, byte) => (sum * 31 + byte + 7) % 251, 1);
}

function bytesOf(number: number): number[] {
  return number > 127 ? [(number & 127) | 128, ...bytesOf(number >>> 7)] : [number];
}

export function formatToken({ scenarioId, client, witness, features }: Token): string {
  const { turns, claim, cycleStart = 0 } = compact(witness);
  const first = CLAIMS.indexOf(claim) + (features ? CLAIM_ROOM * (bitsOf(features) + 1) : 0);
  const numbers = [first, ...(claim === "cycle" ? [cycleStart] : [])];
  for (const { move, points, choice } of turns) {
    const flags = (move.target >= 0 ? HAS_TARGET : 0) | (choice > 0 ? HAS_CHOICE : 0);
    numbers.push(MOVE_KINDS.indexOf(move.kind) * FLAGS + flags, move.slot, points);
    if (flags & HAS_TARGET) numbers.push(move.target);
    if (flags & HAS_CHOICE) numbers.push(choice);
  }
  const text = client === undefined ? undefined : Buffer.from(client);
  const bytes = [...(text ? [...bytesOf(text.length), ...text] : []), ...numbers.flatMap(bytesOf)];
  const schedule = Buffer.from([...bytes, checksum(bytes)]).toString("base64url");
  return [text ? "r2" : "r1", ...(scenarioId ? [scenarioId] : []), schedule].join(".");
}

export function parseToken(text: string): Token {
  // A token that was copied from a PDF may have been broken across lines.
  const parts = /^r(\d+)\.(?:([a-z0-9-]+\.[a-z0-9-]+)\.)?([\w-]+)$/.exec(text.replace(/\s/g, ""));
  if (!parts) throw new TokenError('This is not a replay token. One starts with "r1." or "r2.".');
  if (parts[1] !== "1" && parts[1] !== "2")
    throw new TokenError("This replay token is from a newer racelab.");
  const damaged = new TokenError("This replay token is damaged. Was all of it copied?");
  const bytes = [...Buffer.from(parts[3], "base64url")];
  if (bytes.pop() !== checksum(bytes)) throw damaged;
  let at = 0;
  const next = (): number => {
    let number = 0;
    for (let shift = 0; shift <= 21 && at < bytes.length; shift += 7) {
      number |= (bytes[at] & 127) << shift;
      if (bytes[at++] < 128) return number;
    }
    throw damaged;
  };
  let client: string | undefined;
  if (parts[1] === "2") {
    const length = next();
    client = Buffer.from(bytes.slice(at, (at += length))).toString();
  }
  const first = next();
  const claim = CLAIMS[first % CLAIM_ROOM];
  const bits = Math.floor(first / CLAIM_ROOM) - 1;
  if (bits >= 1 << COUNTED.length) throw damaged;
  const features =
    bits < 0 ? undefined : COUNTED.filter((_, bit) => bits & (1 << bit)).map(([each]) => each);
  const cycleStart = claim === "cycle" ? next() : undefined;
  const turns: Turn[] = [];
  while (at < bytes.length) {
    const [head, slot, points] = [next(), next(), next()];
    const move = {
      kind: MOVE_KINDS[Math.floor(head / FLAGS)],
      slot,
      target: head & HAS_TARGET ? next() : -1,
    };
    turns.push({ move, points, choice: head & HAS_CHOICE ? next() : 0 });
  }
  const points = turns.reduce((sum, turn) => sum + turn.points, 0);
  if (!claim || turns.some(({ move }) => !move.kind) || points > MOST_POINTS) throw damaged;
  return { scenarioId: parts[2], client, witness: { turns, claim, cycleStart }, features };
}
