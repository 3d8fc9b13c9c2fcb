import { unmask } from "../cpus";
import { currentKernel } from "../current";
import { checkArgument, checkFunction } from "../errors";
import type { Kernel } from "../kernel";
import { Model, set } from "../model";
import { Callout, Continuation, type ThreadModel } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { declareCommutes } from "../traits";
import { checkDefinable, SectionModel } from "./section";
import { createThread, handleOf, type SpawnOptions, type Thread } from "./threads";

const LEVELS = ["PRE_KERNEL_1", "PRE_KERNEL_2", "POST_KERNEL", "APPLICATION"] as const;

/** When an initialiser runs. */
export interface InitOptions {
  /** The levels run in this order. Before the kernel, interrupts are off and nothing can block. Default `"APPLICATION"`. */
  level?: "PRE_KERNEL_1" | "PRE_KERNEL_2" | "POST_KERNEL" | "APPLICATION";
  /** Its place within the level, from 0 (first) to 99. Default 50. */
  priority?: number;
}

/** How to set a static thread up. */
export interface StaticThreadOptions extends Omit<SpawnOptions, "name"> {
  /** The ticks after boot at which it starts. Default 0. */
  delay?: number;
}

class Initialiser extends Model {
  constructor(
    readonly name: string,
    readonly body: unknown,
    readonly isEarly: boolean,
  ) {
    super();
  }
}

class StaticThread extends Model {
  constructor(
    readonly thread: ThreadModel,
    readonly delay: number,
  ) {
    super();
  }
}

/** The kernel's own sections. */
class Image extends Model {
  readonly initialisers: SectionModel<Initialiser> = new SectionModel(false, false);
  readonly threads: SectionModel<StaticThread> = new SectionModel(false, false);
}

/** Runs the initialiser at `index`, or after the last one starts the static threads. */
class Booting extends Continuation {
  constructor(readonly index: number) {
    super();
  }

  run(main: ThreadModel): Callout | undefined {
    const kernel = currentKernel();
    const { initialisers, threads } = kernel.singleton(Image);
    const next: Initialiser | undefined = initialisers.entries.items[this.index];
    if (next?.isEarly) set(main, "masked", true);
    else if (kernel.state.phase === "pre-kernel") unmask(kernel, main);
    set(kernel.state, "phase", next?.isEarly ? "pre-kernel" : "running");
    if (next) {
      kernel.config.note(() => `runs the initialiser ${next.name}`);
      return new Callout(next.body, [], new Booting(this.index + 1));
    }
    for (const each of threads.entries.items) start(kernel, each);
    return undefined;
  }
}

function start(kernel: Kernel, { thread, delay }: StaticThread): void {
  if (thread.status === "finished") return;
  if (delay === NO_WAIT) kernel.wake(thread, undefined);
  else kernel.startTimeout(thread, kernel.ticksFor(delay));
}

/** What the main thread does between the program's top-level code and `main`. */
export function boot(): void {
  const kernel = currentKernel();
  set(kernel.state, "phase", "running");
  if (kernel.find(Image)) return kernel.callOut(Callout.to(new Booting(0)));
}

/**
 * Zephyr's `SYS_INIT`: has `body` run during boot, before `main`. Call it at the top level.
 * Initialisers run by level, then by priority, then in the linker's order of their names.
 */
export function defineInit(name: string, body: () => void, options: InitOptions = {}): void {
  const kernel = currentKernel();
  const { level = "APPLICATION", priority = 50 } = options;
  const stage = LEVELS.indexOf(level);
  checkDefinable(kernel, name);
  checkFunction(body);
  checkArgument(stage >= 0, `A level is one of ${LEVELS.join(", ")}.`);
  checkArgument(
    Number.isInteger(priority) && priority >= 0 && priority <= 99,
    "An initialiser's priority is from 0 to 99.",
  );
  const key = `${stage}_${String(priority).padStart(2, "0")}_${name}`;
  const entry = new Initialiser(name, body, level.startsWith("PRE_KERNEL"));
  kernel.singleton(Image).initialisers.define(kernel, key, entry);
}

/**
 * Zephyr's `K_THREAD_DEFINE`: a thread that starts after the initialisers, just before `main`.
 * Call it at the top level. Static threads start in the linker's order of their names.
 */
export function defineThread(
  name: string,
  body: () => void,
  options: StaticThreadOptions = {},
): Thread {
  const kernel = currentKernel();
  const { delay = NO_WAIT } = options;
  checkDefinable(kernel, name);
  checkFunction(body);
  checkTimeout(delay);
  checkArgument(
    delay !== FOREVER,
    "A static thread needs a delay that ends. Use spawn() to start one later.",
  );
  const thread = createThread(kernel, body, { ...options, name }, true);
  kernel.singleton(Image).threads.define(kernel, name, new StaticThread(thread, delay));
  return handleOf(thread);
}

declareCommutes(boot, "local");
