import { canResume } from "./cpus";
import { canInterrupt, inClockInterrupt, startHandler } from "./handlers";
import type { Kernel } from "./kernel";
import { lulled } from "./lull";
import { set } from "./model";
import { addSpuriousWakeups, type Move, move, type Options, type Policy } from "./policy";
import { isPreemptible, type Scheduler } from "./scheduler";
import { detailsOf, KeepResult, type ThreadModel } from "./thread";

/**
 * Zephyr's scheduling. Code takes no time: the clock ticks when every CPU is idle or in `busyWait`.
 * The adversary picks when interrupts arrive, when slices end, and when within its last tick a
 * wait for an object times out.
 */
export const byPriority: Policy = { freeForAll: false, options, begin };

/** A thread in `busyWait`, which needs this many more ticks on a CPU. */
export class Computing extends KeepResult {
  constructor(readonly ticks: number) {
    super();
  }

  override get keepsCpu(): boolean {
    return true;
  }
}

function ticksToCompute({ continuation }: ThreadModel): number {
  return continuation instanceof Computing ? continuation.ticks : 0;
}

function schedulerOf(kernel: Kernel): Scheduler {
  return kernel.state.scheduler as Scheduler;
}

function canStep(kernel: Kernel, thread: ThreadModel): boolean {
  return ticksToCompute(thread) === 0 && canResume(kernel, thread);
}

/** What each CPU that is not idle is executing. */
function executing(kernel: Kernel): ThreadModel[] {
  const scheduler = schedulerOf(kernel);
  return kernel.threads.filter(
    (thread) => thread.status === "ready" && !thread.interruptedBy && !scheduler.isOffCpu(thread),
  );
}

function awaitsAdversary({ status, ticksLeft }: ThreadModel): boolean {
  return status === "armed" && ticksLeft === undefined;
}

function options(kernel: Kernel): Options {
  const found: Options = { moves: [], runnable: [], stalled: [] };
  const { moves, runnable } = found;
  const onCpu = executing(kernel);
  for (const thread of kernel.threads) {
    if (thread.status !== "ready" || !canStep(kernel, thread)) continue;
    runnable.push(thread.slot);
    if (onCpu.includes(thread)) moves.push(move("run", thread));
    else if (!thread.awaitsCpu) found.stalled.push(move("run", thread));
  }
  const steps = moves.length;
  addExpiries(kernel, onCpu, found);
  if (moves.length === 0) for (const thread of lulled(kernel)) offer(found, "settle", thread);
  const codeLetsTimePass = kernel.settings.codeTakesTime && !inClockInterrupt(kernel);
  const mayTick = moves.length === (codeLetsTimePass ? steps : 0);
  const sliceIsOver = addSliceEnds(kernel, onCpu, found);
  const ticker = mayTick && !sliceIsOver ? waitingForTime(kernel, onCpu)[0] : undefined;
  if (ticker) offer(found, "tick", ticker);
  for (const handler of kernel.threads) {
    if (awaitsAdversary(handler)) addArrivals(kernel, handler, onCpu, found);
  }
  if (moves.length === 0) {
    for (const thread of kernel.state.settling.waiters.items) offer(found, "settle", thread);
  }
  addSpuriousWakeups(kernel, moves);
  return found;
}

function offer(
  found: Options,
  kind: Move["kind"],
  thread: ThreadModel,
  target?: ThreadModel,
): void {
  found.runnable.push(thread.slot);
  found.moves.push(move(kind, thread, target));
}

function addArrivals(
  kernel: Kernel,
  handler: ThreadModel,
  onCpu: ThreadModel[],
  found: Options,
): void {
  found.runnable.push(handler.slot);
  for (const target of onCpu) {
    if (canInterrupt(handler, target)) found.moves.push(move("interrupt", handler, target));
  }
  if (schedulerOf(kernel).idleCpus(kernel) > 0) found.moves.push(move("interrupt", handler));
}

function addExpiries(kernel: Kernel, onCpu: ThreadModel[], found: Options): void {
  const scheduler = schedulerOf(kernel);
  const clockIsHeard =
    scheduler.idleCpus(kernel) > 0 || onCpu.some(({ masked, isHandler }) => !masked && !isHandler);
  const clockIsFree = !inClockInterrupt(kernel);
  for (const due of [scheduler.firstDue(false), scheduler.firstDue(true)]) {
    if (!due) continue;
    found.runnable.push(due.slot);
    if (clockIsFree && due.isHandler) addArrivals(kernel, due, onCpu, found);
    else if (clockIsFree && clockIsHeard) found.moves.push(move("timeout", due));
  }
}

function isSliced({ settings }: Kernel, thread: ThreadModel): boolean {
  const { timeSlice, slicePriority } = settings;
  return (
    timeSlice > 0 && !thread.isHandler && isPreemptible(thread) && thread.priority >= slicePriority
  );
}

/** The threads that take turns with `thread`, next first. */
function peersOf(kernel: Kernel, thread: ThreadModel): ThreadModel[] {
  if (!isSliced(kernel, thread)) return [];
  const scheduler = schedulerOf(kernel);
  const waiting = scheduler.queue.items.filter((other) => scheduler.isOffCpu(other));
  // A better thread that is still waiting comes before all of them.
  const level = Math.min(waiting[0]?.priority ?? Infinity, thread.priority);
  return waiting.filter(({ priority }) => priority === level);
}

/**
 * A slice may end at any step, so a peer's turn may pass before it does anything that shows. The
 * move names the first peer that does something: turns in which nothing happens would be a cycle.
 * Returns true if a slice has to end before more time passes.
 */
function addSliceEnds(kernel: Kernel, onCpu: ThreadModel[], found: Options): boolean {
  let isOver = false;
  for (const thread of onCpu) {
    const used = thread.details?.sliceUsed ?? 0;
    if (used === 0 && !canStep(kernel, thread)) continue;
    for (const peer of peersOf(kernel, thread)) {
      offer(found, "slice", peer, thread);
      isOver ||= used >= kernel.settings.timeSlice;
      if (!canStep(kernel, peer) || !isPreemptible(peer)) break;
    }
  }
  return isOver;
}

/** A peer that could get a turn now could also lose it at once, so from here its next step can race. */
function passEmptyTurns(kernel: Kernel): void {
  const found: Options = { moves: [], runnable: [], stalled: [] };
  addSliceEnds(kernel, executing(kernel), found);
  for (const { slot } of found.moves) {
    const peer = kernel.threadAt(slot);
    if (isSliced(kernel, peer)) set(peer, "awaitsCpu", false);
  }
}

function endSlice(kernel: Kernel, thread: ThreadModel, next: ThreadModel): ThreadModel {
  if (thread.details?.stack?.findsOverflow(thread)) return thread;
  const scheduler = schedulerOf(kernel);
  const peers = peersOf(kernel, thread);
  scheduler.switchOut(thread);
  for (const passed of [thread, ...peers.slice(0, peers.indexOf(next))]) scheduler.requeue(passed);
  scheduler.switchIn(next);
  return next;
}

function waitingForTime(kernel: Kernel, onCpu: ThreadModel[]): ThreadModel[] {
  const timed = schedulerOf(kernel).timeouts.items;
  return [
    ...onCpu.filter((thread) => ticksToCompute(thread) > 0),
    ...timed.filter(({ ticksLeft = 0 }) => ticksLeft > 0),
  ];
}

/** Jumps to the next deadline, unless the adversary could do something at a tick before it. */
function tick(kernel: Kernel): void {
  const onCpu = executing(kernel);
  const computing = onCpu.filter((thread) => ticksToCompute(thread) > 0);
  const timed = schedulerOf(kernel).timeouts.items;
  const isContested =
    kernel.threads.some(awaitsAdversary) ||
    onCpu.some((thread) => canStep(kernel, thread) || peersOf(kernel, thread).length > 0);
  const deadlines = [
    ...computing.map(ticksToCompute),
    ...timed.map(({ ticksLeft = 0 }) => ticksLeft),
  ];
  const ticks = isContested ? 1 : Math.min(...deadlines.filter((left) => left > 0));
  kernel.elapsed += ticks;
  if (kernel.tracksClock) set(kernel.state, "now", kernel.state.now + ticks);
  for (const thread of timed) {
    const left = (thread.ticksLeft as number) - ticks;
    // A ready thread may never get a CPU, and its states must still repeat.
    const awaitsCpu = thread.status === "ready" && !thread.isHandler;
    set(thread, "ticksLeft", awaitsCpu ? Math.max(0, left) : left);
  }
  for (const thread of computing) {
    set(thread, "continuation", new Computing(ticksToCompute(thread) - ticks));
  }
  for (const thread of onCpu.filter((each) => isSliced(kernel, each))) {
    const details = detailsOf(thread);
    const used = details.sliceUsed + ticks;
    const isAlone = peersOf(kernel, thread).length === 0;
    set(details, "sliceUsed", isAlone ? used % kernel.settings.timeSlice : used);
  }
}

function begin(kernel: Kernel, { kind, slot, target }: Move): ThreadModel | undefined {
  const thread = kernel.threadAt(slot);
  const other = target < 0 ? undefined : kernel.threadAt(target);
  let runs: ThreadModel | undefined;
  if (kernel.settings.timeSlice > 0) passEmptyTurns(kernel);
  switch (kind) {
    case "run":
      return thread;
    case "interrupt":
      startHandler(kernel, (runs = thread), other);
      break;
    case "slice":
      runs = endSlice(kernel, other as ThreadModel, thread);
      break;
    case "tick":
      tick(kernel);
      break;
    case "spurious":
      kernel.wakeSpuriously(thread);
      break;
    case "timeout":
    case "settle":
      kernel.timeOut(thread);
      break;
  }
  const scheduler = schedulerOf(kernel);
  scheduler.reschedule(kernel);
  if (kind === "slice" && runs !== thread) return undefined;
  return runs && canStep(kernel, runs) && !scheduler.isOffCpu(runs) ? runs : undefined;
}
