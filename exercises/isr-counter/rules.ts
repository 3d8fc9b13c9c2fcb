import { irqLock, irqUnlock } from "racelab";
import { fail, label, type Operation, type Rules } from "racelab/checks";
import { assertKeepsMask } from "../common/masking";

type Method = "addOne" | "addTwo" | "onInterrupt" | "read";

interface World {
  counter: Record<Method, () => unknown>;
  /** The sum of all updates that have begun. */
  total: number;
}

const CHANGES: Record<string, number> = { addOne: 1, addTwo: 2, onInterrupt: -1, read: 0 };

function call(method: Method): Operation<World, unknown> {
  const change = CHANGES[method];
  return {
    run(world) {
      world.total += change;
      world.counter[method]();
    },
  };
}

/** The same call, from a caller that then looks at its interrupts, and that may have masked them. */
function watched(method: Method): Operation<World, unknown> {
  const { run } = call(method);
  return {
    values: { masks: { plain: [false, true] } },
    run(world, { masks }) {
      const key = masks ? irqLock() : undefined;
      assertKeepsMask(`${method}()`, () => run?.(world, {}));
      if (key !== undefined) irqUnlock(key);
    },
    code: (name, { masks }) =>
      masks
        ? `{ const key = irqLock(); ${name}.${method}(); assert(irqLock() !== key, "unmasked"); irqUnlock(key); }`
        : `{ const key = irqLock(); irqUnlock(key); ${name}.${method}(); assert(irqLock() === key, "masked"); irqUnlock(key); }`,
  };
}

/** Only the final value is judged. */
export const rules: Rules<World, unknown> = {
  name: "counter",
  make: (Counter, _setup, name) => ({ counter: label(new Counter(), name), total: 0 }),
  roles: { handler: { runsAs: "interrupt", count: 1 } },
  operations: {
    addOne: call("addOne"),
    addTwo: call("addTwo"),
    onInterrupt: { by: "handler", ...call("onInterrupt") },
    read: call("read"),
  },
  atEnd({ counter, total }) {
    const value = counter.read();
    if (value === total) return;
    const found = typeof value === "number" || value === undefined ? value : `a ${typeof value}`;
    fail("assertion", `When all is done, read() should return ${total}, but returns ${found}.`);
  },
  endCode(name, calls) {
    const total = calls.reduce((sum, { operation }) => sum + CHANGES[operation], 0);
    return `assert(${name}.read() === ${total});`;
  },
};

/** For one CPU. Each caller looks at its interrupts before and after. */
export const masking: Rules<World, unknown> = {
  ...rules,
  operations: {
    addOne: watched("addOne"),
    addTwo: watched("addTwo"),
    onInterrupt: { ...watched("onInterrupt"), by: "handler", values: {} },
    read: watched("read"),
  },
};
