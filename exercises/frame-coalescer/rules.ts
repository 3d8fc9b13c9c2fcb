import type { Rules } from "racelab/checks";
import { linesFor, poolCode, SLOW_CODE } from "../common/executor-code";
import { MANY } from "../common/executors";
import { around, past } from "../common/thresholds";
import { Camera } from "./camera";

const FRAME_CODE: Record<string, string> = { empty: "{}", array: "[]", function: "() => {}" };

export const rules: Rules<Camera> = {
  name: "coalescer",
  setup: {
    workers: { plain: [MANY, 1] },
    /** The client begins during this call of an unbroken run, where a job may be about to hand over. */
    streak: { plain: [0], awkward: ({ numbers }) => around(numbers, 3, 256) },
  },
  make(Coalescer, { workers, streak }, name) {
    const camera = new Camera(Coalescer, workers, name);
    camera.keepBusy(streak);
    return camera;
  },
  code: (name, { workers, streak }) =>
    linesFor(name, [
      ...poolCode(workers),
      ...SLOW_CODE,
      "const shots#: { frame: object; work?: () => void }[] = [];",
      "let [offered#, processed#] = [0, 0];",
      "const coalescer# = new Coalescer<object>(pool#, (frame) => {",
      "  let number = 1;",
      "  while (shots#[number].frame !== frame) number++;",
      '  console.log("processes frame", number);',
      '  assert(number > processed#, "in order, and none twice");',
      "  shots#[number].work?.();",
      "  processed# = number;",
      "});",
      "const offer# = (work?: () => void, frame: object = { number: offered# + 1 }) => {",
      "  shots#[++offered#] = { frame, work };",
      "  coalescer#.offer(frame);",
      "};",
      ...(streak > 0
        ? [`for (let i = 0; i < ${streak}; i++) { offer#(slow#); if (i > 0) finish#(); settle(); }`]
        : []),
    ]),
  roles: { camera: { count: 1 } },
  operations: {
    offer: {
      by: "camera",
      values: {
        slow: { plain: [false, true] },
        frame: { plain: ["numbered"], awkward: Object.keys(FRAME_CODE) },
      },
      run: (camera, { frame, slow }) => camera.offer(frame, slow),
      code(name, { frame, slow }) {
        const work = slow ? "slow#" : FRAME_CODE[frame] && "undefined";
        return linesFor(name, [`offer#(${[work, FRAME_CODE[frame]].filter(Boolean).join(", ")})`]);
      },
    },
    finish: {
      run: ({ detector }) => detector.finishOne(),
      code: (name) => linesFor(name, ["finish#()"]),
    },
    burst: {
      by: "camera",
      values: {
        frames: {
          plain: [2],
          whole: { from: 1, to: 1030 },
          // A counter that wraps is back where it was after the number itself, or after one more for a mask.
          random: (_, { numbers }) => 2 * Math.floor((past(numbers, 3, 70_000) - 1) / 2),
        },
      },
      run: (camera, { frames }) => camera.burst(frames),
      code: (name, { frames }) =>
        linesFor(name, [
          `{ const started = new Semaphore(0); offer#(() => { started.give(); slow#(); }); started.take(); for (let i = 0; i < ${frames}; i++) offer#(); }`,
        ]),
    },
  },
  atRest: (camera) => camera.atRest(),
  atEnd: (camera) => camera.atEnd(),
  endCode: (name) =>
    linesFor(name, [
      "finishAll#();",
      'assert(processed# === offered#, "the last frame is processed");',
    ]),
};
