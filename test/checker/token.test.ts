import fc from "fast-check";
import { replayJob } from "../../checker";
import { CLAIMS, compact } from "../../checker/explore/witness";
import { formatToken, parseToken, TokenError } from "../../checker/token";
import { MOVE_KINDS } from "../../kernel/policy";
import { CLASSICS } from "./classics";
import { explore, host, jobOf } from "./support";

const settings = { seed: 1, numRuns: 300 };
const move = fc.record({
  kind: fc.constantFrom(...MOVE_KINDS),
  slot: fc.nat(4),
  target: fc.integer({ min: -1, max: 3 }),
});
const turns = fc.array(
  fc.record({ move, points: fc.oneof(fc.nat(9), fc.nat(100_000)), choice: fc.nat(2) }),
  { maxLength: 8 },
);
const witnesses = fc
  .record({ turns, claim: fc.constantFrom(...CLAIMS), cycleStart: fc.nat(8) })
  .map((witness) => ({
    ...witness,
    cycleStart:
      witness.claim === "cycle" ? witness.cycleStart % (witness.turns.length || 1) : undefined,
  }));

function classic(name) {
  const [, , text, options] = CLASSICS.find(([each]) => each === name);
  return jobOf(text, options);
}

test("a token holds its schedule and its check", () => {
  fc.assert(
    fc.property(witnesses, fc.constantFrom(undefined, "two-locks.order"), (witness, scenarioId) => {
      fc.pre(witness.turns.length > 0);
      const text = formatToken({ scenarioId, witness });
      expect(text).toMatch(/^[\w.-]+$/);
      expect(parseToken(text.replace(/(.{7})/g, "$1\n"))).toEqual({
        scenarioId,
        witness: compact(witness),
      });
    }),
    settings,
  );
});

test("any text is a token or a TokenError", () => {
  const damaged = fc
    .tuple(witnesses, fc.nat(), fc.string({ maxLength: 2 }))
    .map(([witness, at, text]) => {
      const token = formatToken({ witness });
      return token.slice(0, at % token.length) + text + token.slice((at % token.length) + 1);
    });
  let refused = 0;
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        fc.base64String().map((text) => `r1.${text}`),
        damaged,
      ),
      (text) => {
        try {
          parseToken(text);
        } catch (error) {
          expect(error).toBeInstanceOf(TokenError);
          refused++;
        }
      },
    ),
    settings,
  );
  expect(refused).toBeGreaterThan(200);
  expect(() => parseToken("r3.AAAA")).toThrow(/newer racelab/);
});

test("no made-up schedule breaks a correct program, or the checker", () => {
  const job = classic("bounded buffer");
  fc.assert(
    fc.property(witnesses, (witness) => {
      expect(replayJob(job, formatToken({ witness }), host).violation).toBeUndefined();
    }),
    { ...settings, numRuns: 100 },
  );
});

test("once the code is mended, its token no longer fails", () => {
  const { source, options } = classic("bare increment");
  const { replay } = explore(source.text, options).violation;
  expect(replayJob(classic("increment under a mutex"), replay, host).violation).toBeUndefined();
});

// Students keep these on paper. If one stops working, a change has moved the scheduling points.
test.each([
  ["bare increment", "assertion", "r1.AAAABwABAQACAwABAgAAAwQ"],
  ["philosophers, left fork first", "deadlock", "r1.AAAAFwABBAADBgACBgABAuo"],
  ["waiting with if, woken spuriously", "assertion", "r1.AAAACAABAwgBA8k"],
  ["trusting a timeout", "assertion", "r1.AAAACAABAwQBA3o"],
  ["handler spins on the thread under it", "livelock", "r1.AgIAAAYNAQIAAAEBhw"],
  ["a write after unlocking", "data-race", "r1.AQAABQABAgAAAQAAAQABAbU"],
  ["replies in any order", "assertion", "r1.AAIAhQEB6w"],
  ["lock-free stack that reuses a node", "assertion", "r1.AAAAGQABAwACDwABBBAAEHE"],
  ["increment in a callback", "assertion", "r1.AAAABwABAwACBQABAgAAAzM"],
])("a version 1 token for %s still replays", (name, kind, token) => {
  expect(replayJob(classic(name), token, host)).toMatchObject({
    diverged: false,
    violation: { kind },
  });
});
