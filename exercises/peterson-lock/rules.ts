// A thread that spins never comes to rest, so each call of a client both locks and unlocks.
import { Atomic, spawn, yieldNow } from "racelab";
import { fail, label, type Operation, pause, type Rules } from "racelab/checks";

interface Guarded {
  lock: { lock(me: number): void; unlock(me: number): void };
  occupied: boolean;
}

/** Long enough for the other side to come and wait, under nearly any random schedule. */
const LINGERING = 24;

function visit(guarded: Guarded, me: number, inside: () => void): void {
  guarded.lock.lock(me);
  if (guarded.occupied)
    fail("assertion", `lock(${me}) returns while side ${1 - me} holds the lock.`);
  guarded.occupied = true;
  inside();
  guarded.occupied = false;
  guarded.lock.unlock(me);
}

/** A sampled schedule does not stop at `pause`, but it does here. */
function linger(): void {
  for (let step = 0; step < LINGERING; step++) yieldNow();
}

function visiting(inside: () => void): Operation<Guarded, unknown> {
  return {
    by: "side",
    run: (guarded, { me }) => visit(guarded, me, inside),
    code: (name, { me }) => `${name}Visit(${me})`,
  };
}

/** Side 1 arrives while side 0 is inside. */
function meet(guarded: Guarded): void {
  const start = (me: number, inside: () => void): void =>
    void spawn(() => visit(guarded, me, inside), { name: `side ${me}` });
  start(0, () => {
    start(1, linger);
    linger();
  });
}

export const rules: Rules<Guarded> = {
  name: "lock",
  make: (Lock, _, name) => ({
    lock: label(new Lock((initial: unknown) => new Atomic(initial)), name),
    occupied: false,
  }),
  code: (name) =>
    [
      `const ${name} = new TwoThreadLock((initial) => new Atomic(initial));`,
      `const ${name}Inside = new Atomic(0);`,
      `const ${name}Visit = (me: number, work = () => {}) => {`,
      `  ${name}.lock(me);`,
      `  assert(${name}Inside.add(1) === 0, "both are inside");`,
      "  work();",
      `  ${name}Inside.add(-1);`,
      `  ${name}.unlock(me);`,
      "};",
    ].join("\n"),
  roles: { side: { count: 2 }, host: { runsAs: "main" } },
  operations: {
    visit: visiting(() => pause()),
    linger: visiting(linger),
    meet: {
      by: "host",
      run: meet,
      code: (name) => `spawn(() => ${name}Visit(0, () => spawn(() => ${name}Visit(1))))`,
    },
  },
};
