import type { Given, Rules } from "racelab/checks";
import { Port } from "./port";
import { within } from "../common/thresholds";

const LARGEST = 65_536;
const STREAM_SLOTS = 32;
const POWERS = Array.from({ length: 17 }, (_, exponent) => 2 ** exponent);
const NON_BYTES = [0.5, -0.5, 254.5, 255.5, NaN, Infinity, -Infinity, -256, -(2 ** 32), 2 ** 32];

/** What a release build stores for something that is no byte is its own affair. */
const isSound = ({ mine }: Given): boolean => mine === 0;

/**
 * Filling the largest queue is costly, so it is filled only until it passes the answer's own numbers.
 * `LARGEST` is no hint: the lesson names it, and a correct answer may copy its queue for each byte.
 */
function countsFor({ numbers }: Given): number[] {
  const limits = within(numbers, 257, LARGEST - 1);
  return limits.slice(-1).map((n) => n + 2);
}

/** A small queue is cheap to copy, so it is kept busy until its indexes pass even `LARGEST`. */
function lapsFor({ numbers }: Given): number[] {
  const wraps = within(numbers, 257, LARGEST);
  return wraps.slice(-1).map((n) => Math.ceil(n / STREAM_SLOTS) + 1);
}

export const rules: Rules<Port, unknown> = {
  name: "transmitter",
  setup: {
    slots: { plain: [8], awkward: POWERS },
    level: { plain: [2, 0, 1] },
    fault: { plain: ["none"] },
  },
  build: ({ slots }) => ({ constants: { CONFIG_TX_SLOTS: slots } }),
  make: (Transmitter, setup, name) => new Port(Transmitter, setup, name),
  code: (name, { slots, level, fault }) =>
    [
      `configure({ assertLevel: ${level} }); // and CONFIG_TX_SLOTS is ${slots}`,
      `const ${name}Results: boolean[] = []; // of its next writes`,
      `const ${name} = new Transmitter({`,
      `  powerOn: () => ${fault !== "power"},`,
      `  selfTest: () => ${fault !== "selfTest"},`,
      `  write: (byte: number) => (console.log(byte), ${name}Results.shift() ?? true),`,
      "});",
    ].join("\n"),
  roles: { thread: { runsAs: "main" } },
  operations: {
    queue: {
      values: { byte: { plain: [1, 2], awkward: [127, 128], whole: { from: 0, to: 255 } } },
      legal: isSound,
      run: (port, { byte }) => port.queue(byte),
    },
    flush: { legal: isSound, run: (port) => port.flush() },
    failingFlush: {
      values: { failing: { plain: [1, 2, 3], whole: { from: 1, to: 8 } } },
      legal: isSound,
      run: (port, { failing }) => port.flush(failing),
      code: (name, { failing }) =>
        `{ ${name}Results.splice(0, Infinity, ${"true, ".repeat(failing - 1)}false); ${name}.flush(); }`,
    },
    queueNonByte: {
      values: {
        value: {
          plain: [256, -1, 1.5],
          awkward: NON_BYTES,
          whole: { from: 256, to: Number.MAX_SAFE_INTEGER },
        },
      },
      after: () => "unsound",
      run: (port, { value }) => port.queueNonByte(value),
      code: (name, { value }) => `${name}.queue(${value})`,
    },
    queueMany: {
      values: { count: { plain: [3], awkward: countsFor } },
      legal: (given) => isSound(given) && given.slots === LARGEST,
      run(port, { count }) {
        for (let at = 0; at < count; at++) port.queue(at % 251);
        port.flush();
      },
      code: (name, { count }) =>
        `{ let stored = 0; for (let at = 0; at < ${count}; at++) if (${name}.queue(at % 251)) stored++; console.log(stored); ${name}.flush(); }`,
    },
    // One byte goes first, so that an index wraps while bytes wait. Each lap offers one too many.
    stream: {
      values: { laps: { plain: [5], awkward: lapsFor } },
      legal: (given) => isSound(given) && given.slots === STREAM_SLOTS,
      run(port, { laps }) {
        port.queue(1);
        port.flush();
        for (let lap = 0; lap < laps; lap++) {
          for (let at = 0; at <= STREAM_SLOTS; at++) port.queue((lap + at) % 251);
          port.flush();
        }
      },
      code: (name, { laps }) =>
        `{ ${name}.queue(1); ${name}.flush(); for (let lap = 0; lap < ${laps}; lap++) { for (let at = 0; at <= ${STREAM_SLOTS}; at++) assert(${name}.queue((lap + at) % 251) === at < ${STREAM_SLOTS}); ${name}.flush(); } }`,
    },
    deadFlush: {
      legal: isSound,
      run: (port) => port.deadFlush(),
      code: (name, { slots }) =>
        `{ ${name}Results.splice(0, Infinity, ...Array(${slots}).fill(false)); ${name}.flush(); ${name}Results.length = 0; }`,
    },
  },
};

/** The sizes that must not build: those beside a power of two, sums of two, and the answer's own. */
export const refusals: Rules<Port, unknown> = {
  ...rules,
  setup: {
    ...rules.setup,
    slots: {
      plain: [6],
      awkward: POWERS.slice(0, -1).flatMap((n) => [2 * n - 1, n + 1, n + 2, 3 * n, 5 * n]),
      whole: { from: 1, to: LARGEST },
    },
    level: { plain: [0] },
  },
  legal: ({ slots }) => slots <= LARGEST && !POWERS.includes(slots),
  build: ({ slots }) => ({ constants: { CONFIG_TX_SLOTS: slots }, mustNotBuild: true }),
};
