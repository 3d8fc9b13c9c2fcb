import {
  choose,
  debugAssert,
  enableIrq,
  expectHalt,
  FatalReason,
  interrupt,
  oops,
  panic,
  raiseFatalError,
  raiseIrq,
  setFatalErrorHandler,
  settle,
  spawn,
  stackBuffer,
  type FatalError,
} from "racelab";
import { fail, label } from "racelab/checks";

type PolicyClass = new (
  board: { log(reason: number): void; stopMotors(): void },
  limit: number,
) => { handle(error: FatalError): void };

interface Failure {
  /** To follow "After". */
  text: string;
  reason: number;
  survivable?: boolean;
  cause(): void;
}

const { CPU_EXCEPTION, SPURIOUS_IRQ, STACK_CHK_FAIL, KERNEL_OOPS, KERNEL_PANIC } = FatalReason;
const OWN_REASON = 17;
const name = "worker";

const FAILURES: Record<string, Failure> = {
  oops: {
    text: "a worker's oops",
    reason: KERNEL_OOPS,
    survivable: true,
    cause: () => spawn(() => oops(), { name }),
  },
  "user-panic": {
    text: "a user thread's panic, which is an oops",
    reason: KERNEL_OOPS,
    survivable: true,
    cause: () => spawn(() => panic(), { name, user: true }),
  },
  panic: { text: "a panic", reason: KERNEL_PANIC, cause: () => spawn(() => panic(), { name }) },
  assertion: {
    text: "a failed assertion, which is a panic",
    reason: KERNEL_PANIC,
    cause: () => spawn(() => debugAssert(false), { name }),
  },
  overflow: {
    text: "a stack overflow",
    reason: STACK_CHK_FAIL,
    cause: () => spawn(() => stackBuffer(64), { name, stackSize: 64 }),
  },
  exception: {
    text: "an uncaught exception",
    reason: CPU_EXCEPTION,
    cause: () =>
      spawn(
        () => {
          throw new Error("A wild pointer.");
        },
        { name },
      ),
  },
  unknown: {
    text: `a fatal error with the reason ${OWN_REASON}`,
    reason: OWN_REASON,
    cause: () => spawn(() => raiseFatalError(OWN_REASON), { name }),
  },
  "oops-in-main": { text: "an oops in the main thread", reason: KERNEL_OOPS, cause: () => oops() },
  "oops-in-handler": {
    text: "an oops in an interrupt handler",
    reason: KERNEL_OOPS,
    cause: () => interrupt(() => oops(), { name: "handler" }),
  },
  "unhandled-interrupt": {
    text: "an interrupt with no handler",
    reason: SPURIOUS_IRQ,
    cause() {
      enableIrq(5);
      raiseIrq(5);
    },
  },
};

interface Robot {
  logged: number[];
  stopped: boolean;
}

function install(Policy: PolicyClass, limit: number): Robot {
  const robot: Robot = { logged: [], stopped: false };
  const board = {
    log: (reason: number) => void robot.logged.push(reason),
    stopMotors: () => void (robot.stopped = true),
  };
  const policy = label(new Policy(label(board, "board"), limit), "policy");
  setFatalErrorHandler((error) => policy.handle(error));
  return robot;
}

/** Runs one of the plans. Each error is dealt with before the next one comes. */
export function inTurn(
  Policy: PolicyClass,
  ...plans: { limit: number; failures: string[] }[]
): void {
  const { limit, failures } = plans[choose(plans.length)];
  const robot = install(Policy, limit);
  const reasons: number[] = [];
  for (const id of failures) {
    const { text, reason, survivable, cause } = FAILURES[id];
    const count = reasons.push(reason);
    const mustHalt = !survivable || count > limit;
    const after = `After ${text}${survivable ? ` (number ${count}, with a limit of ${limit})` : ""}`;
    expectHalt((given) => {
      judgeHalt(robot, after, mustHalt, reason, given);
      judgeLog(robot, after, reasons);
    });
    cause();
    settle();
    judgeSurvival(robot, after, mustHalt);
    judgeLog(robot, after, reasons);
  }
}

/** Runs one of the plans, in which every worker has an oops. */
export function atOnce(Policy: PolicyClass, ...plans: { limit: number; workers: number }[]): void {
  const { limit, workers } = plans[choose(plans.length)];
  const robot = install(Policy, limit);
  const after = `After ${workers} oopses at once, with a limit of ${limit}`;
  // A halt may cut another CPU's handler short, so then the log is not judged.
  expectHalt((given) => judgeHalt(robot, after, workers > limit, KERNEL_OOPS, given));
  for (let i = 0; i < workers; i++) spawn(() => oops(), { name: `worker ${i + 1}` });
  settle();
  judgeSurvival(robot, after, workers > limit);
  judgeLog(robot, after, new Array<number>(workers).fill(KERNEL_OOPS));
}

function judgeHalt(
  robot: Robot,
  after: string,
  mustHalt: boolean,
  reason: number,
  given: number,
): void {
  const why =
    given === reason ? "" : ` Its reason was ${given}, not ${reason}: did the handler itself fail?`;
  if (!mustHalt) fail("assertion", `${after}, the system halted. It should have gone on.${why}`);
  if (!robot.stopped)
    fail("assertion", `${after}, the system halted with the motors running.${why}`);
  if (why) fail("assertion", `${after}, the system halted.${why}`);
}

function judgeSurvival(robot: Robot, after: string, mustHalt: boolean): void {
  if (mustHalt) fail("assertion", `${after}, the system went on. It should have halted.`);
  if (robot.stopped) fail("assertion", `${after}, the motors were stopped. They should run on.`);
}

function judgeLog({ logged }: Robot, after: string, reasons: number[]): void {
  if (logged.length === reasons.length && logged.every((reason, i) => reason === reasons[i]))
    return;
  const shown = logged.map((entry) => (typeof entry === "number" ? entry : typeof entry));
  fail(
    "assertion",
    `${after}, the log should hold [${reasons.join(", ")}], but holds [${shown.join(", ")}].`,
  );
}
