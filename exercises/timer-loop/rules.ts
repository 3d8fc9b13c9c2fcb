import { tryForSteps, type Given, type Operation, type Rules, type Values } from "racelab/checks";
import {
  anyChanges,
  changesTo,
  count,
  fewerChanges,
  NEWEST,
  pick,
  plansOf,
  ticks,
  upTo,
} from "./changes";
import { Referee, type Change } from "./referee";

/** What a client does: a change, some ticks, a plan for a callback's next call, or any of those many times. */
type Step =
  | Change
  | [step: "tick"]
  | [step: "plan", callback: number, changes: Change[]]
  | [step: "repeat", times: number, steps: Step[]];

/** The delay and period of the first timers: two are due at tick 1, and one at tick 2. */
const FIRST_STARTS = [
  [1, 0],
  [1, 1],
  [2, 2],
];
/** Enough for a changed timer to fire twice. */
const TICKS_AT_END = 4;
const STEPS_WHEN_TRIED = 8_000_000;
const TICK: Step = ["tick"];
/** The callback that none of the first timers has. */
const SPARE = 3;

const wait = (times: number): Step => ["repeat", times, [TICK]];
const started = (callback: number, delay: number, period: number): Change[] => [
  ["create", callback],
  ["start", NEWEST, delay, period],
];

const MAKES_A_TIMER = started(SPARE, 1, 0);

const callback: Values<number> = { plain: ({ callbacks }) => upTo(callbacks) };
const twice: Values<boolean> = { plain: [false] };
const hasTimers = ({ timers }: Given): boolean => timers > 0;

/** An operation that is nothing but these steps. */
function doing(
  values: Record<string, Values>,
  stepsFor: (given: Given) => Step[],
): Operation<Referee, unknown> {
  return {
    values,
    run: (referee, given) => perform(referee, stepsFor(given)),
    code: (name, given) => codeFor(name, stepsFor(given)).replace(/;$/, ""),
  };
}

/** Past this many `times`, a correct answer may be too slow, so it is tried for only so long. */
function triedPast(
  times: number,
  operation: Operation<Referee, unknown>,
): Operation<Referee, unknown> {
  return {
    ...operation,
    run(referee, given) {
      if (given.times > times) tryForSteps(STEPS_WHEN_TRIED);
      return operation.run?.(referee, given);
    },
  };
}

/** A callback makes some changes at its next call, and time goes on until they show. */
function inCallback(choices: (given: Given) => Change[][]): Operation<Referee, unknown> {
  const changes: Values = {
    plain: (given) => plansOf(choices(given), given.twice),
    simpler: fewerChanges,
  };
  return doing({ callback, twice, changes }, (given) => [
    ["plan", given.callback, given.changes],
    wait(TICKS_AT_END + 1),
  ]);
}

export const rules: Rules<Referee> = {
  name: "loop",
  // The first timers are running. They take turns at the callbacks, so with fewer of those they share.
  setup: { timers: { plain: [3] }, callbacks: { plain: [3] } },
  make(Loop, setup) {
    const referee = new Referee(Loop);
    perform(referee, firstSteps(setup));
    return referee;
  },
  code: (name, setup) =>
    [
      `const ${name} = new TimerLoop();`,
      `const ${name}Ids: number[] = [];`,
      "// What each callback does at its next calls.",
      `const ${name}Plans: (() => void)[][] = [[], [], [], []];`,
      `const ${name}Callbacks = ${name}Plans.map((plans, n) => () => { console.log(\`callback \${n}\`); plans.shift()?.(); });`,
      codeFor(name, firstSteps(setup)),
    ].join("\n"),
  operations: {
    tick: doing({}, () => [TICK]),
    wait: doing({}, () => [wait(TICKS_AT_END)]),
    add: doing(
      { callback: { plain: [SPARE] }, delay: ticks(1), period: ticks(0) },
      ({ callback, delay, period }) => [
        ...started(callback, delay, period),
        wait(delay + 2 * period + 1),
      ],
    ),
    change: {
      ...doing(
        {
          changes: {
            plain: ({ timers }) => [
              ...changesTo(timers - 1).map((change) => [change]),
              MAKES_A_TIMER,
            ],
            random: anyChanges,
            simpler: fewerChanges,
          },
        },
        ({ changes }) => changes,
      ),
      legal: hasTimers,
    },
    own: inCallback(({ callback }) => changesTo(callback).map((change) => [change])),
    others: inCallback(({ callback, timers }) => [
      ...upTo(timers)
        .filter((timer) => timer !== callback)
        .flatMap(changesTo)
        .map((change) => [change]),
      MAKES_A_TIMER,
    ]),
    plan: {
      ...doing(
        {
          callback: { plain: ({ callbacks }) => upTo(callbacks + 1) },
          changes: {
            plain: [],
            random: (random, given) =>
              upTo(pick([1, 1, 2, 2, 3, 4, 9], random)).flatMap(() => anyChanges(random, given)),
            simpler: fewerChanges,
          },
        },
        ({ callback, changes }) => [["plan", callback, changes]],
      ),
      legal: hasTimers,
    },
    // It is started, and not waited for.
    distant: doing({ delay: ticks(1), period: ticks(0) }, ({ delay, period }) => [
      ...started(SPARE, delay, period),
      wait(TICKS_AT_END),
    ]),
    idle: doing({ times: count(300, 100_000) }, ({ times }) => [wait(times)]),
    longDelay: doing({ delay: count(2 ** 16, 200_000) }, ({ delay }) => [
      ...started(SPARE, delay, delay),
      wait(2 * delay + 1),
    ]),
    crowd: triedPast(
      2102,
      doing(
        { times: count(300, 70_000), delay: { plain: [1, 2] }, period: { plain: [0, 1] } },
        ({ times, delay, period }) => [
          ["repeat", times, started(SPARE, delay, period)],
          wait(TICKS_AT_END),
        ],
      ),
    ),
    churn: doing({ times: count(1100, 70_000) }, ({ times }) => [
      [
        "repeat",
        times,
        [
          ["create", SPARE],
          ["delete", NEWEST],
        ],
      ],
      ...started(SPARE, 1, 1),
      wait(TICKS_AT_END),
    ]),
    // A timer is pushed back again and again, like a watchdog.
    restarts: doing({ times: count(300, 70_000), delay: { plain: [2, 3] } }, ({ times, delay }) => [
      ...started(SPARE, delay, 0),
      ["repeat", times, [["start", NEWEST, delay, 0]]],
      wait(TICKS_AT_END),
      ["repeat", times, [["start", NEWEST, delay, 0], TICK]],
      wait(TICKS_AT_END),
    ]),
    // A callback starts its timer again at each call.
    retries: doing({ times: count(300, 5000) }, ({ times }) => [
      ...started(SPARE, 1, 0),
      ["repeat", times, [["plan", SPARE, [["start", NEWEST, 1, 0]]], TICK]],
      wait(TICKS_AT_END),
    ]),
    // One call of a callback makes many timers, or stops or deletes many that are due.
    sweep: triedPast(
      302,
      doing(
        { times: count(70, 5000), call: { plain: ["stop", "delete", "create"] } },
        ({ times, call }) => [
          ...started(2, 1, 0),
          ["repeat", times, started(SPARE, 1, 1)],
          ...started(2, 1, 0),
          [
            "plan",
            2,
            upTo(times).flatMap((at) =>
              call === "create" ? started(1, 1, 0) : [[call, -2 - at] as Change],
            ),
          ],
          wait(TICKS_AT_END),
        ],
      ),
    ),
  },
};

function firstSteps({ timers, callbacks }: Given): Change[] {
  return upTo(timers).flatMap((timer): Change[] => {
    const [delay, period] = FIRST_STARTS[timer % FIRST_STARTS.length];
    return [
      ["create", timer % callbacks],
      ["start", timer, delay, period],
    ];
  });
}

function perform(referee: Referee, steps: Step[]): void {
  for (const step of steps) {
    if (step[0] === "tick") referee.tick();
    else if (step[0] === "plan") referee.plan(step[1], step[2]);
    else if (step[0] === "repeat") for (let i = 0; i < step[1]; i++) perform(referee, step[2]);
    else referee.change(step);
  }
}

function codeFor(name: string, steps: Step[], between = "\n"): string {
  const statement = (step: Step): string => {
    if (step[0] === "tick") return `${name}.tick();`;
    if (step[0] === "create")
      return `${name}Ids.push(${name}.create(${name}Callbacks[${step[1]}]));`;
    if (step[0] === "plan")
      return `${name}Plans[${step[1]}].push(() => { ${codeFor(name, step[2], " ")} });`;
    if (step[0] === "repeat") {
      const body = codeFor(name, step[2], " ");
      return `for (let i = 0; i < ${step[1]}; i++) ${step[2].length > 1 ? `{ ${body} }` : body}`;
    }
    const [call, timer, ...times] = step;
    const id = timer < 0 ? `${name}Ids.at(${timer})!` : `${name}Ids[${timer}]`;
    return `${name}.${call}(${[id, ...times].join(", ")});`;
  };
  return steps.map(statement).join(between);
}
