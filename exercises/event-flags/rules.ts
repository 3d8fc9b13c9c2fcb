import { interrupt, Semaphore, settle, sleep, spawn } from "racelab";
import { label, type Operation, type Rules } from "racelab/checks";
import { assertUnmasked } from "../common/masking";
import { around } from "../common/thresholds";
import { binary, Monitor } from "./monitor";

const ALL = 0xffff;
const OTHER = 0x4000;

/** Raises and masks share the name `bits`, so that an awkward value comes in both at once. */
const ANY_FLAGS = {
  awkward: [0x8000, 0x80, 0x100, 0xff00, 0x5555],
  whole: { from: 1, to: ALL },
};

function serving(name: string, mask: number, work = ""): string {
  return `${name}.serve(${binary(mask)}, (bits) => { console.log(bits);${work} })`;
}

const serveAll: Operation<Monitor, unknown> = {
  by: "server",
  run: (monitor) => monitor.serve(ALL),
  code: (name) => serving(name, ALL),
  maySleep: (monitor) => monitor.maySleep(),
};

/** Raises flag n `counts[n]` times, to bring a counter that wraps back to 0. The counts ascend. */
function flood(monitor: Monitor, counts: number[]): void {
  const done = label(new Semaphore(0), "the end of the interrupt");
  interrupt(() => {
    const all = 2 ** counts.length - 1;
    counts.forEach((count, flag) =>
      monitor.repeat((all >> flag) << flag, count - (counts[flag - 1] ?? 0)),
    );
    done.give();
  });
  done.take();
  monitor.serve(ALL);
}

export const rules: Rules<Monitor, unknown> = {
  name: "task",
  setup: { devices: { plain: [1] } },
  make: (Task, _setup, name) => new Monitor(label(new Task(), name)),
  code: (name) => `const ${name} = new EventTask();`,
  roles: {
    // A device with a higher number can interrupt the handlers of the others.
    device: {
      runsAs: "interrupt",
      count: ({ devices }) => devices,
      options: ({ me }) => ({ priority: 0 - me }),
    },
    server: { count: 1 },
  },
  operations: {
    raise: {
      by: "device",
      values: { bits: { plain: [1, 2, 3], ...ANY_FLAGS } },
      run: (monitor, { bits, me }) => monitor.raise(bits, me),
      code: (name, { bits }) => `${name}.onInterrupt(${binary(bits)})`,
    },
    serveAll,
    serve: {
      ...serveAll,
      values: { bits: { plain: [3, 1, 2], ...ANY_FLAGS } },
      run: (monitor, { bits }) => monitor.serve(bits),
      code: (name, { bits }) => serving(name, bits),
    },
    flood: {
      by: "server",
      values: {
        counts: {
          plain: [[2]],
          random: (_, { numbers }) => [256, ...around(numbers, 3, 70_000)].sort((a, b) => a - b),
        },
      },
      run: (monitor, { counts }) => flood(monitor, counts),
      code: (name, { counts }) =>
        `{ const done = new Semaphore(0); interrupt(() => { [${counts.join(", ")}].forEach((count, flag) => { while (count--) ${name}.onInterrupt(1 << flag); }); done.give(); }); done.take(); ${serving(name, ALL)}; }`,
    },
    // No plain mask has this flag, so the server sleeps through any number of these.
    raiseOther: {
      by: "device",
      run: (monitor, { me }) => monitor.raise(OTHER, me),
      code: (name) => `${name}.onInterrupt(${binary(OTHER)})`,
    },
  },
};

/** A thread serves every flag for ever, and is asleep before the first interrupt. */
export const served: Rules<Monitor, unknown> = {
  ...rules,
  setup: { ...rules.setup, isSlow: { plain: [false] } },
  make(Task, { isSlow }, name) {
    const monitor = new Monitor(label(new Task(), name));
    const slowly = (): void => {
      assertUnmasked("while handle() runs");
      sleep(1);
    };
    spawn(
      () => {
        for (;;) monitor.serve(ALL, isSlow ? slowly : undefined);
      },
      { name: "server", server: true },
    );
    settle();
    return monitor;
  },
  code: (name, { isSlow }) =>
    [
      `const ${name} = new EventTask();`,
      `spawn(() => { for (;;) ${serving(name, ALL, isSlow ? " sleep(1);" : "")}; }, { server: true });`,
      "settle();",
    ].join("\n"),
  operations: { raise: rules.operations.raise },
  atRest: (monitor) => void monitor.maySleep(),
};
