// A thread that spins never comes to rest, so each call of a client both locks and unlocks.
import { Atomic, spawn } from "racelab";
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

function staying(steps: number): Operation<Guarded, unknown> {
  return {
    by: "side",
    run: (guarded, { me }) =>
      visit(guarded, me, () => {
        for (let step = 0; step < steps; step++) pause();
      }),
    code: (name, { me }) => `${name}Visit(${me})`,
  };
}

/** The other side arrives while `first` is inside. */
function meet(guarded: Guarded, first: number): void {
  const start = (me: number, inside: () => void): void =>
    void spawn(() => visit(guarded, me, inside), { name: `side ${me}` });
  start(first, () => {
    start(1 - first, () => pause());
    pause();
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
    visit: staying(1),
    linger: staying(LINGERING),
    meet: {
      by: "host",
      values: { first: { plain: [0, 1] } },
      run: (guarded, { first }) => meet(guarded, first),
      code: (name, { first }) =>
        `spawn(() => ${name}Visit(${first}, () => spawn(() => ${name}Visit(${1 - first}))))`,
    },
  },
};
