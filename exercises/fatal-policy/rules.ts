import { oops, panic, raiseFatalError, sleep, stackBuffer } from "racelab";
import type { Operation, Rules } from "racelab/checks";
import { Robot } from "./robot";

const STACK = 1024;

function oopsIn(by?: string): Operation<Robot, unknown> {
  return { by, run: () => oops(), code: () => "oops()" };
}

function errorIn(by?: string): Operation<Robot, unknown> {
  return {
    by,
    values: {
      // The last ones are an oops in their low 4, 5, 8, 16 and 32 bits.
      reason: {
        plain: [0, 1, 2, 4, 5],
        awkward: [19, 35, 259, 65_539, 2 ** 32 + 3],
        whole: { from: 0, to: 2 ** 32 + 3 },
      },
    },
    run: (_robot, { reason }) => raiseFatalError(reason),
    code: (_name, { reason }) => `raiseFatalError(${reason})`,
  };
}

/** Each call is a fatal error, so it is the last thing that its caller does. */
export const rules: Rules<Robot, unknown> = {
  name: "policy",
  setup: {
    limit: {
      plain: [1, 2, 0],
      whole: { from: 0, to: 4999 },
      awkward: [2 ** 31, Number.MAX_SAFE_INTEGER],
    },
  },
  make: (Policy, { limit }) => new Robot(Policy, limit),
  code: (name, { limit }) =>
    [
      'const board = { log: (reason: number) => console.log(reason), stopMotors: () => console.log("stop") };',
      `const ${name} = new FatalPolicy(board, ${limit});`,
      `setFatalErrorHandler((error) => ${name}.handle(error));`,
    ].join("\n"),
  roles: {
    worker: { options: { stackSize: STACK } },
    user: { options: { user: true } },
    handler: { runsAs: "interrupt", count: 1 },
    main: { runsAs: "main" },
  },
  operations: {
    oops: oopsIn("worker"),
    panic: { by: "worker", run: () => panic(), code: () => "panic()" },
    error: errorIn("worker"),
    overflow: {
      by: "worker",
      run: () => stackBuffer(STACK),
      code: () => `stackBuffer(${STACK})`,
    },
    exception: {
      by: "worker",
      run() {
        throw new Error("A wild pointer.");
      },
      code: () => '{ throw new Error("A wild pointer."); }',
    },
    oopsWithMessage: {
      by: "worker",
      values: { message: { plain: ["panic"], any: "text" } },
      run: (_robot, { message }) => oops(message),
      code: (_name, { message }) => `oops(${JSON.stringify(message)})`,
    },
    userPanic: { by: "user", run: () => panic(), code: () => "panic()" },
    oopsInMain: oopsIn("main"),
    oopsInHandler: oopsIn("handler"),
    errorInMain: errorIn("main"),
    errorInHandler: errorIn("handler"),
    // A count must not be forgotten, however long all is quiet.
    lateOops: {
      by: "worker",
      run() {
        sleep(2 ** 30);
        oops();
      },
      code: () => "{ sleep(2 ** 30); oops(); }",
    },
  },
  atRest: (robot) => robot.atRest(),
};
