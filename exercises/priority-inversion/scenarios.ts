import { choose, configure, Semaphore, spawn, type Thread, Timer, uptime } from "racelab";
import { fail, label } from "racelab/checks";
import { compute, type Device, Hardware } from "./device";

type LogClass = new (device: Device) => { record(sample: number): void; upload(): void };

/** For each thread, the ticks after the start of the upload at which it may wake. */
interface Mission {
  control: number[];
  camera?: number[];
  alarm?: number[];
  /** The ticks that the control thread may need for one sample. */
  deadline?: number;
  samples?: number;
}

/** The camera waits at most for one load() and the control thread's samples. */
const CAMERA_DELAY = 10;

/** Starts a thread that wakes at one of the `times`, and tells it when that was. */
function wakeAt(
  name: string,
  priority: number,
  times: number[],
  body: (due: number) => void,
): Thread {
  const delay = times[choose(times.length)];
  const due = uptime() + delay;
  const wake = label(new Semaphore(0), `the timer of ${name}`);
  new Timer(() => wake.give()).start(delay);
  const run = (): void => {
    wake.take();
    body(due);
  };
  return spawn(run, { name, priority });
}

/** An upload is under way when the more urgent threads wake. */
export function mission(
  Log: LogClass,
  { control, camera, alarm, deadline = Infinity, samples = 1 }: Mission,
): void {
  configure({ scheduling: "priority" });
  const hardware = new Hardware();
  const log = label(new Log(hardware.device), "log");
  const recorded: number[] = [];
  const record = (): void => {
    const sample = recorded.length + 1;
    recorded.push(sample);
    log.record(sample);
    if (!hardware.stored.includes(sample))
      fail("assertion", `record(${sample}) returns, but the sample has not been stored.`);
  };
  const steer = (due: number): void => {
    for (let i = 0; i < samples; i++, due = uptime()) {
      record();
      const took = uptime() - due;
      if (took > deadline)
        fail(
          "assertion",
          `The control thread misses its deadline: it needs ${took} ticks, and has ${deadline}.`,
        );
    }
  };
  const startWithin = (name: string, allowed: number, due: number): void => {
    const late = uptime() - due;
    if (late > allowed)
      fail(
        "assertion",
        `The ${name} starts ${late} ticks late, and may be ${allowed} late at most.`,
      );
  };
  const film = (due: number): void => {
    if (alarm) startWithin("camera", CAMERA_DELAY, due);
    compute(50, 25);
  };

  record();
  const threads = [wakeAt("control", 1, control, steer)];
  if (camera) threads.push(wakeAt("camera", 5, camera, film));
  if (alarm) threads.push(wakeAt("alarm", 0, alarm, (due) => startWithin("alarm", 0, due)));
  threads.push(spawn(() => log.upload(), { name: "uploader", priority: 9 }));
  for (const thread of threads) thread.join();
  spawn(() => log.upload(), { name: "last upload", priority: 9 }).join();
  if (hardware.sent.join() !== recorded.join())
    fail(
      "assertion",
      `The samples [${recorded.join(", ")}] were recorded, but [${hardware.sent.join(", ")}] were sent.`,
    );
}
