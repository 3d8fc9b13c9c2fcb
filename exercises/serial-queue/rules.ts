import { settle } from "racelab";
import { fail, type Rules } from "racelab/checks";
import { linesFor, poolCode, SLOW_CODE } from "../common/executor-code";
import { MANY, Pool, SlowWork } from "../common/executors";
import { around, past } from "../common/thresholds";
import { Ledger } from "./ledger";

/** One pool, and the queues that borrow its workers. */
interface World {
  pool: Pool;
  queues: Ledger[];
  disk: SlowWork;
  /** The tasks that are waiting for the disk. */
  slow: number;
}

/** What each sort of task does, as source text. `next` is the other queue, if there are two. */
function bodyCode(task: string, next: number): string {
  if (task === "slow") return ", slow";
  if (task === "dispatches") return `, () => dispatch(${next})`;
  return task === "quick" ? "" : `, () => ${task === "true"}`;
}

const CHAIN_CODE =
  "const chain = (tasks: number): void => dispatch(0, tasks > 1 ? () => chain(tasks - 1) : slow);";

function body(world: World, task: string, next: number): (() => unknown) | undefined {
  if (task === "quick") return undefined;
  if (task === "dispatches") return () => world.queues[next].dispatch();
  if (task !== "slow") return () => task === "true";
  return () => {
    world.slow++;
    world.disk.take();
    world.slow--;
  };
}

/** Each task dispatches the next, so the queue is never idle. The last one is slow. */
function chain(world: World, tasks: number): void {
  world.queues[0].dispatch(tasks > 1 ? () => chain(world, tasks - 1) : body(world, "slow", 0));
}

function atRest({ pool, queues, slow }: World): void {
  if (queues.filter(({ running }) => running).length > slow)
    fail("deadlock", "A task has called dispatch(), which waits and does not return.");
  if (slow === 0) pool.assertIdle();
  for (const queue of queues) queue.assertNoneHeldUp(slow > 0);
}

export const rules: Rules<World> = {
  name: "queue",
  setup: {
    workers: { plain: [MANY, 1, 2] },
    queues: { plain: [1], random: (_, { numbers }) => past(numbers, 34, 130) },
    /** The client begins during this task of an unbroken run, where a job may be about to hand over. */
    streak: { plain: [0], awkward: ({ numbers }) => around(numbers, 3, 256) },
  },
  make(Queue, { workers, queues, streak }) {
    const pool = new Pool(workers);
    const names =
      queues === 1 ? ["queue"] : Array.from({ length: queues }, (_, at) => `queues[${at}]`);
    const ledgers = names.map((name) => new Ledger(Queue, pool, name));
    const world = { pool, queues: ledgers, disk: new SlowWork("the slow disk"), slow: 0 };
    if (streak > 0) {
      chain(world, streak);
      settle();
    }
    return world;
  },
  code: (name, { workers, queues, streak }) =>
    linesFor(name, [
      ...poolCode(workers),
      ...SLOW_CODE,
      `const queues = Array.from({ length: ${queues} }, () => new SerialQueue(pool));`,
      "const [sent, ended] = [queues.map(() => new Atomic(0)), queues.map(() => 0)];",
      "const dispatch = (to: number, body?: () => unknown) => {",
      "  const earlier = sent[to].get();",
      '  queues[to].dispatch(() => { assert(ended[to] >= earlier, "out of turn"); const result = body?.(); ended[to]++; return result; });',
      "  sent[to].add(1);",
      "};",
      "const same = () => void ended[0]++;",
      ...(streak > 0 ? [CHAIN_CODE, `chain(${streak}); settle();`] : []),
    ]),
  roles: { repeater: { count: 1 } },
  operations: {
    dispatch: {
      values: {
        to: { plain: ({ queues }) => (queues === 1 ? [0] : [0, 1]) },
        task: { plain: ["quick", "slow", "dispatches"], awkward: ["true", "false"] },
      },
      legal: ({ to, queues }) => to < queues,
      run(world, { to, task }) {
        world.queues[to].dispatch(body(world, task, (to + 1) % world.queues.length));
      },
      code: (_, { to, task, queues }) => `dispatch(${to}${bodyCode(task, (to + 1) % queues)})`,
    },
    finish: { run: ({ disk }) => disk.finishOne(), code: () => "finish()" },
    repeat: {
      by: "repeater",
      run: ({ queues }) => queues[0].repeat(),
      code: () => "(queues[0].dispatch(same), sent[0].add(1))",
    },
    /** Gives every queue a slow task. */
    occupy: {
      run(world) {
        for (const queue of world.queues) queue.dispatch(body(world, "slow", 0));
      },
      code: () => "queues.forEach((_, to) => dispatch(to, slow))",
    },
  },
  atRest,
  atEnd(world) {
    if (world.slow === 0) return;
    world.disk.finishAll();
    settle();
    atRest(world);
  },
  endCode: () =>
    'finishAll();\nassert(sent.every((count, to) => count.get() === ended[to]), "each task runs once");',
};
