import { uptime } from "racelab";
import { fail, type Rules } from "racelab/checks";
import { linesFor } from "../common/executor-code";
import { Server } from "./server";

/** Room for an answer that reads the clock, which costs a tick each time. */
const SLACK = 24;

export const rules: Rules<Server> = {
  name: "group",
  setup: { parties: { plain: [2, 3], whole: { from: 1, to: 300 } } },
  make: (joinBarrier, { parties }) => new Server(joinBarrier, parties, false),
  code: (name, { parties }) =>
    linesFor(name, [
      "const [server#, fires#] = [new Mutex(), [] as (() => void)[]];",
      "let members# = 0;",
      "const join# = () => { server#.lock(); members#++; fires#.splice(0).forEach((fire) => fire()); server#.unlock(); };",
      "const client# = () => {",
      "  const events = new MessageQueue<() => void>(100);",
      '  spawn(() => { for (;;) events.get()?.(); }, { name: "events", server: true });',
      "  const size = (watch?: () => void) => {",
      "    server#.lock();",
      "    if (watch) fires#.push(() => events.put(watch));",
      "    try { return members#; } finally { server#.unlock(); }",
      "  };",
      `  joinBarrier({ join: join#, size }, ${parties});`,
      `  assert(size() === ${parties}, "it returns only when the group is full");`,
      "};",
      `const fill# = () => { for (settle(); members# < ${parties}; settle()) join#(); };`,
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
        linesFor(name, [`{ while (members# < ${parties - spared}) join#(); }`]),
    },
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
