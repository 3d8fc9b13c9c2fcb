import { uptime } from "racelab";
import { fail, type Given, type Operation, type Rules } from "racelab/checks";
import { linesFor } from "../common/executor-code";
import { past } from "../common/thresholds";
import { Server } from "./server";
import { alone, apart, together } from "./throng";

/** Room for an answer that reads the clock, which costs a tick each time. */
const SLACK = 24;

/** Each client takes two of the kernel's threads. */
const MOST_CLIENTS = 110;

/** Makes groups of its own, as large as the answer's numbers ask for. */
function atScale(
  play: typeof alone,
  least: number,
  most: number,
  code: (size: number) => string,
): Operation<Server, Given> {
  return {
    by: "others",
    values: {
      size: {
        plain: [2],
        random: (_, { numbers }) => past(numbers, least, most),
        simpler: (size) => [Math.ceil(size / 2), size - 1].filter((less) => less > 1),
      },
    },
    run: ({ joinBarrier }, { size }) => play(joinBarrier, size),
    code: (_, { size }) => code(size),
  };
}

export const rules: Rules<Server> = {
  name: "group",
  setup: { parties: { plain: [2, 3], whole: { from: 1, to: 300 } } },
  make: (joinBarrier, { parties }) => new Server(joinBarrier, parties, false),
  code: (name, { parties }) =>
    linesFor(name, [
      "const newGroup# = (parties: number) => {",
      "  const [server, fires] = [new Mutex(), [] as (() => void)[]];",
      "  let members = 0;",
      "  const join = () => { server.lock(); members++; fires.splice(0).forEach((fire) => fire()); server.unlock(); };",
      "  const client = () => {",
      "    const events = new MessageQueue<() => void>(1000);",
      '    spawn(() => { for (;;) events.get()?.(); }, { name: "events", server: true });',
      "    const size = (watch?: () => void) => {",
      "      server.lock();",
      "      if (watch) fires.push(() => events.put(watch));",
      "      try { return members; } finally { server.unlock(); }",
      "    };",
      "    joinBarrier({ join, size }, parties);",
      '    assert(size() === parties, "it returns only when the group is full");',
      "  };",
      "  const fill = () => { for (settle(); members < parties; settle()) join(); };",
      "  return { join, client, fill, members: () => members };",
      "};",
      `const { join: join#, client: client#, fill: fill#, members: members# } = newGroup#(${parties});`,
    ]),
  roles: { others: { runsAs: "main" } },
  operations: {
    client: {
      run: (server) => server.runClient(),
      maySleep: (server) => !server.isFull(),
      code: (name) => linesFor(name, ["client#()"]),
    },
    remote: { run: (server) => server.joinRemotely(), code: (name) => linesFor(name, ["join#()"]) },
    fill: {
      by: "others",
      run: (server) => server.fill(),
      code: (name) => linesFor(name, ["fill#()"]),
    },
    rush: {
      values: { spared: { plain: [0, 1] } },
      run: (server, { spared }) => server.rush(spared),
      code: (name, { parties, spared }) =>
        linesFor(name, [`{ while (members#() < ${parties - spared}) join#(); }`]),
    },
    together: atScale(
      together,
      34,
      MOST_CLIENTS,
      (size) =>
        `{ const group = newGroup(${size + 1}); for (let i = 0; i < ${size}; i++) spawn(group.client); settle(); group.join(); }`,
    ),
    apart: atScale(
      apart,
      34,
      MOST_CLIENTS,
      (size) =>
        `{ const groups = Array.from({ length: ${size} }, () => newGroup(2)); for (const group of groups) { spawn(group.client); settle(); } groups.pop()!.join(); settle(); for (const group of groups) group.join(); }`,
    ),
    alone: atScale(
      alone,
      2,
      70_000,
      (size) => `{ const group = newGroup(${size}); spawn(group.client); settle(); group.fill(); }`,
    ),
  },
  atRest: (server) => server.atRest(),
  endCode: (name) => linesFor(name, ["fill#();"]),
};

/** For the plainest use: a client may poll, and the others join when it is at rest. */
export const tolerant: Rules<Server> = {
  ...rules,
  make: (joinBarrier, { parties }) => new Server(joinBarrier, parties, true),
  atEnd(server) {
    server.fill();
    server.assertAllReturned();
  },
};

/** Time passes only when a sleep ends, and each quiet spell lets every sleep end. */
export const untimed: Rules<Server> = {
  ...rules,
  atEnd() {
    if (uptime() > SLACK)
      fail("busy-wait", "A client waited for time to pass, and not just for its watch.");
  },
};
