// Priorities and the clock decide the schedule, so what a client varies is when each thread wakes.
import { configure, Semaphore, spawn, Timer, uptime } from "racelab";
import { fail, type Given, label, type Rules } from "racelab/checks";
import { past } from "../common/thresholds";
import { compute, DEVICE_CODE, Hardware } from "./device";

interface Lander {
  log: { record(sample: number): void; upload(): void };
  hardware: Hardware;
  deadlines: boolean;
}

const DEADLINE = 10;
const LONGEST_HISTORY = 1024;
const CONTROL = { name: "control", priority: 1 };
const UPLOADER = { name: "uploader", priority: 9 };

/** Sleeps for just that long, and returns the time at which the thread was woken. */
function wakeAfter(ticks: number, name: string): number {
  const due = uptime() + ticks;
  if (ticks === 0) return due;
  const wake = label(new Semaphore(0), `the timer of ${name}`);
  new Timer(() => wake.give()).start(ticks);
  wake.take();
  return due;
}

function startWithin(allowed: number, ticks: number, name: string): void {
  const due = wakeAfter(ticks, name);
  const late = uptime() - due;
  if (late > allowed)
    fail("assertion", `The ${name} starts ${late} ticks late, and may be ${allowed} late at most.`);
}

function record({ log, hardware, deadlines }: Lander, sample: number, ticks: number): void {
  const due = wakeAfter(ticks, "control");
  hardware.toStore = sample;
  log.record(sample);
  if (hardware.toStore !== undefined)
    fail("assertion", `record(${sample}) returns, but the sample has not been stored.`);
  const took = uptime() - due;
  if (deadlines && took > DEADLINE)
    fail(
      "assertion",
      `The control thread misses its deadline: it needs ${took} ticks, and has ${DEADLINE}.`,
    );
}

function upload({ log, hardware }: Lander): void {
  hardware.toSend = [...hardware.unsent];
  log.upload();
  if (hardware.toSend.length > 0)
    fail("assertion", `upload() returns, but has not sent [${hardware.toSend.join(", ")}].`);
}

function repeat(times: number, action: () => void): void {
  for (let done = 0; done < times; done++) action();
}

function timesCode(times: number, statement: string): string[] {
  if (times === 0) return [];
  return [times === 1 ? statement : `for (let i = 0; i < ${times}; i++) ${statement}`];
}

/** Two threads take turns, since starting a pair for each round would cost far more. */
function recordAndUpload(lander: Lander, times: number): void {
  const [recorded, uploaded] = [new Semaphore(0), new Semaphore(1)];
  const turns = (mine: Semaphore, next: Semaphore, action: () => void) => (): void =>
    repeat(times, () => {
      mine.take();
      action();
      next.give();
    });
  spawn(
    turns(uploaded, recorded, () => record(lander, 1, 0)),
    CONTROL,
  );
  spawn(
    turns(recorded, uploaded, () => upload(lander)),
    UPLOADER,
  ).join();
}

/** A long history, and those that end around the answer's largest numbers. */
function lengths({ numbers }: Given): number[] {
  const own = (numbers as number[]).filter(
    (n) => Number.isInteger(n) && n > 1 && n <= LONGEST_HISTORY,
  );
  return [...own.slice(-3).flatMap((n) => [n - 1, n, n + 1]), 70];
}

export const rules: Rules<Lander> = {
  name: "log",
  setup: {
    /** The samples that wait for the first upload. */
    stored: {
      plain: [1, 0],
      awkward: lengths,
      random: (_, { numbers }) => past(numbers, 1, 5000),
    },
    deadlines: { plain: [true] },
    /** How often a sample was recorded and uploaded before that. */
    uploads: { plain: [0], awkward: lengths },
  },
  make(Log, { stored, deadlines, uploads }, name) {
    configure({ scheduling: "priority" });
    const hardware = new Hardware();
    const lander = { log: label(new Log(hardware.device), name), hardware, deadlines };
    if (uploads > 0) recordAndUpload(lander, uploads);
    if (stored > 0) spawn(() => repeat(stored, () => record(lander, 1, 0)), CONTROL).join();
    return lander;
  },
  code: (name, { stored, uploads }) =>
    [
      'configure({ scheduling: "priority" });',
      ...DEVICE_CODE,
      "const wake = (after: number, deadline: number, work = () => {}) => {",
      "  const due = uptime() + after, bell = new Semaphore(0);",
      "  if (after > 0) { new Timer(() => bell.give()).start(after); bell.take(); }",
      "  work();",
      '  assert(uptime() - due <= deadline, "too late");',
      "};",
      `const ${name} = new SampleLog(device);`,
      ...timesCode(
        uploads,
        `{ spawn(() => ${name}.record(1), { priority: 1 }).join(); spawn(() => ${name}.upload(), { priority: 9 }).join(); }`,
      ),
      ...timesCode(stored, `spawn(() => ${name}.record(1), { priority: 1 }).join();`),
    ].join("\n"),
  roles: {
    alarm: { count: 1, options: { priority: 0 } },
    control: { count: 1, options: { priority: CONTROL.priority } },
    camera: { count: 1, options: { priority: 5 } },
    uploader: { count: 1, options: { priority: UPLOADER.priority } },
  },
  operations: {
    record: {
      by: "control",
      values: {
        recordAt: { plain: [0, 1, 3, 4, 8] },
        sample: { plain: [2], awkward: [0.5, -1.25], whole: { from: -(2 ** 40), to: 2 ** 40 } },
      },
      run: (lander, { sample, recordAt }) => record(lander, sample, recordAt),
      code: (name, { sample, recordAt, deadlines }) =>
        `wake(${recordAt}, ${deadlines ? DEADLINE : Infinity}, () => ${name}.record(${sample}))`,
    },
    upload: { by: "uploader", run: upload },
    film: {
      by: "camera",
      values: { filmAt: { plain: [1, 2, 3, 5, 8] } },
      run(_, { filmAt }) {
        startWithin(DEADLINE, filmAt, "camera");
        compute(50, 25);
      },
      code: (_, { filmAt }) => `(wake(${filmAt}, ${DEADLINE}), compute(50))`,
    },
    ring: {
      by: "alarm",
      values: { ringAt: { plain: [1, 2, 3, 5, 7, 9] } },
      run: (_, { ringAt }) => startWithin(0, ringAt, "alarm"),
      code: (_, { ringAt }) => `wake(${ringAt}, 0)`,
    },
  },
  atEnd(lander) {
    if (lander.hardware.unsent.length > 0) spawn(() => upload(lander), UPLOADER).join();
  },
};
