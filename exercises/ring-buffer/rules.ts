import { FOREVER, NO_WAIT, uptime } from "racelab";
import { fail, type Operation, type Outcome, type Rules } from "racelab/checks";
import { assertUnmasked } from "../common/masking";

interface Receiver {
  read(timeout: number): unknown;
}

/** Room for an answer that reads the clock, which costs a tick each time. */
const SLACK = 10;

function oldestOf(bytes: number[]): Outcome<number[]> | undefined {
  return bytes.length > 0 ? { state: bytes.slice(1), returns: bytes[0] } : undefined;
}

const timedRead: Operation<Receiver, number[]> = {
  by: "reader",
  values: { timeout: { plain: [30], whole: { from: 0, to: 100_000 } } },
  run: (receiver, { timeout }) => receiver.read(timeout),
  code: (name, { timeout }) => `${name}.read(${timeout})`,
  model: (bytes, { timeout }) => oldestOf(bytes) ?? { returns: undefined, timesOut: timeout > 0 },
};

/** The model is the list of bytes that are waiting, oldest first. */
export const rules: Rules<Receiver, number[]> = {
  name: "receiver",
  setup: { capacity: { plain: [1, 2], awkward: [5, 7], whole: { from: 1, to: 4999 } } },
  initial: () => [],
  roles: { handler: { runsAs: "interrupt", count: 1 }, reader: { count: 1 } },
  timed: true,
  operations: {
    onByte: {
      by: "handler",
      values: { byte: { plain: [1, 2], awkward: [127, 128], whole: { from: 0, to: 255 } } },
      model: (bytes, { byte, capacity }) =>
        bytes.length < capacity ? { state: [...bytes, byte], returns: true } : { returns: false },
    },
    poll: {
      by: "reader",
      run: (receiver) => receiver.read(NO_WAIT),
      code: (name) => `${name}.read(NO_WAIT)`,
      model: (bytes) => oldestOf(bytes) ?? { returns: undefined },
    },
    read: {
      by: "reader",
      run: (receiver) => receiver.read(FOREVER),
      code: (name) => `${name}.read(FOREVER)`,
      model: oldestOf,
    },
    timedRead,
  },
};

/** For one CPU. The reader also looks at its interrupts and at the clock, which costs many states. */
export const clocked: Rules<Receiver, number[]> = {
  ...rules,
  operations: {
    ...rules.operations,
    timedRead: {
      ...timedRead,
      run(receiver, { timeout }) {
        const start = uptime();
        const byte = receiver.read(timeout);
        const waited = uptime() - start - 1;
        if (byte === undefined && (waited < timeout || waited > timeout + SLACK))
          fail("assertion", `read(${timeout}) gave up after ${waited} ticks.`);
        assertUnmasked(`after read(${timeout}) has returned`);
        return byte;
      },
    },
    read: {
      ...rules.operations.read,
      run(receiver) {
        const byte = receiver.read(FOREVER);
        assertUnmasked("after read(FOREVER) has returned");
        return byte;
      },
    },
  },
};
