// A timeout can expire at any moment here. clock.ts has the rules on how long a call waits.
import { fail, type Given, note, pause, type Rules } from "racelab/checks";
import { valueCode } from "../common/executor-code";
import { made, ODD_OBJECTS } from "../common/odd-values";
import { callCode, Locks, locksCode } from "./locks";

interface Site {
  locks: Locks;
  timeout: number;
}

/** Nobody else wants the locks. */
function alone({ locks, timeout }: Site, end: () => unknown): void {
  const done = locks.use("AB", timeout, () => {
    locks.expect("held", "during the work");
    return end();
  });
  if (!done) fail("wrong-result", "withBoth() gives up, with both locks free.");
}

function throws(site: Site, { error }: Given): void {
  const failure = error === "Error" ? new Error("the work failed") : made(error);
  let [thrown, arrived] = [false, false];
  try {
    alone(site, () => {
      note("the work throws");
      thrown = true;
      throw failure;
    });
  } catch (caught) {
    if (!thrown) throw caught;
    arrived = Object.is(caught, failure);
  }
  if (!arrived)
    fail("wrong-result", "The work throws, but the caller of withBoth() does not get that error.");
}

export const rules: Rules<Site> = {
  name: "locks",
  setup: {
    kind: { plain: ["mutex", "semaphore"] },
    names: { plain: ["AB"] },
    timeout: { plain: [10], whole: { from: 0, to: 2 ** 24 } },
  },
  make: (withBoth, { kind, names, timeout }) => ({
    locks: new Locks(withBoth, kind, names),
    timeout,
  }),
  code: (_, { kind, names }) => locksCode(kind, names),
  roles: { caller: { runsAs: "main" }, task: {} },
  operations: {
    returns: {
      by: "caller",
      values: { result: { plain: [undefined], any: "value" } },
      run: (site, { result }) => alone(site, () => result),
      code: (_, given) => callCode(given, `() => (${valueCode(given.result)})`),
    },
    throws: {
      by: "caller",
      values: { error: { plain: ["Error"], any: "value", awkward: ODD_OBJECTS } },
      run: throws,
      code(_, given) {
        const error = given.error === "Error" ? 'new Error("failed")' : valueCode(given.error);
        return `try { ${callCode(given, `() => { throw ${error}; }`)}; } catch (error) { console.log(error); }`;
      },
    },
    contend: {
      by: "task",
      values: { pair: { plain: ["AB", "BA"] } },
      legal: ({ pair, names }) => [...pair].every((name) => names.includes(name)),
      run: ({ locks, timeout }, { pair }) => locks.use(pair, timeout, () => pause()),
      code: (_, given) => callCode(given),
    },
  },
  atRest: ({ locks }) => locks.expect("free", "after withBoth() has ended"),
};
