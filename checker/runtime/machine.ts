import { useKernel } from "../../kernel/current";
import { Kernel, type KernelConfig } from "../../kernel/kernel";
import { set, watchChanges } from "../../kernel/model";
import { mayComeLater, type Move, type Options, unfinished } from "../../kernel/policy";
import { Callout, type ThreadModel } from "../../kernel/thread";
import type { CheckOptions } from "../job";
import { running } from "./bulk";
import { call, drive, handWritten, unwind } from "./calls";
import { Failure } from "./failure";
import { FeatureNeeded } from "./features";
import { type Fingerprint, Fingerprinter } from "./fingerprint";
import { READ } from "./footprints";
import { answerRow, Frame } from "./frame";
import { clock, nodeOf } from "./heap";
import { resumeKernelCall } from "./kernel-calls";
import type { Grain } from "./pacer";
import type { Program } from "./program";
import { callDepth, startRoutine } from "./routines";
import { Roots, Runtime } from "./runtime";
import { accessWhole } from "./values";

/** One move, and as much of the thread's code as the pacer let run after it. */
export interface Step {
  move: Move;
  /** The answer that `choose` got, out of `choices`. */
  choice: number;
  choices: number;
  /** The scheduling points that it passed. */
  points: number;
  /** The slot of the thread that could go straight on, or -1. Any other move preempts it. */
  holder: number;
  /** The slots that finished what they had to. */
  ended: readonly number[];
  failure?: Failure;
}

/** What can happen in a state, and which slots have something to finish. */
export interface Situation extends Options {
  unfinished: number[];
}

const TICKS_PER_THREAD = 8;
const MOST_THREADS = 256;
const TOO_MANY_THREADS = `More than ${MOST_THREADS} threads exist at once. Does the spawning end?`;

/** The bottom of every stack: it calls the thread's function, and then ends the thread. */
const THREAD_START = handWritten(-2, [[0], []], (m, frame) => {
  if (frame.pc === 0) {
    const { eventLoop } = m.roots;
    const [body] = frame.r;
    if (body instanceof Callout) return void startRoutine(m, body);
    const runner =
      eventLoop?.runThread ?? (m.features.has("async") && m.program.library(m, "startEventLoop"));
    if (call(m, frame.site, runner || body, undefined, runner ? [body] : [])) return;
    frame.pc = 1;
  }
  if (!m.pacer.stopsAtKernel("releases", frame.site)) {
    m.kernel.finish(m.thread);
    m.observer?.exited();
  }
  m.pause();
});

/** A program on a kernel, which takes one step at a time. */
export class Machine {
  readonly runtime: Runtime;
  private threadsStarted = 0;
  /** The most threads that one run has started. */
  mostThreads = 0;
  /** The steps of all runs, with their scheduling points. */
  effort = 0;
  /** The steps of the runs that are not searched. */
  stepsDriven = 0;
  private fingerprinter!: Fingerprinter;

  constructor(program: Program, options: CheckOptions, maxSteps: number) {
    this.runtime = new Runtime(program, options, maxSteps);
  }

  get kernel(): Kernel {
    return this.runtime.kernel;
  }

  /**
   * Runs `work` with the program's kernel calls going to this machine, and again from its start
   * each time that the program turns out to need another feature.
   */
  attached<T>(work: () => T): T {
    const m = this.runtime;
    useKernel(() => m.kernel);
    watchChanges((model) => m.journal.touch(nodeOf(model)));
    running.answer = {
      row: () => answerRow(m.frame),
      workOn: (items) => m.workOn(items),
      refuse: (feature, advice) => m.refuse(feature, advice),
    };
    try {
      for (;;) {
        try {
          return work();
        } catch (thrown) {
          if (!(thrown instanceof FeatureNeeded)) throw thrown;
        }
      }
    } finally {
      useKernel(undefined);
      watchChanges(undefined);
      running.answer = undefined;
    }
  }

  /** Goes back to before boot. */
  reset(): void {
    const m = this.runtime;
    const { cpus = Infinity, spuriousWakeups = 0 } = m.options;
    const choose = (count: number): number => m.choice % (m.choices = count);
    clock.epoch++;
    this.threadsStarted = 0;
    m.journal.abandon();
    m.footprint = undefined;
    m.probing = false;
    m.roots = new Roots();
    // A thread that is ended from outside stops between any two accesses, with no conflict to show it.
    m.pacer.mergesAccesses = !m.features.has("aborts");
    const config: KernelConfig = {
      cpus,
      spuriousWakeups,
      features: m.features,
      choose,
      callDepth: () => callDepth(m),
      read: (object) => accessWhole(m, m.callSite, object, READ),
      note: (text, about) => m.observer?.kernelDid(text, about),
    };
    m.kernel = new Kernel(config, m.program.library(m, "boot"));
    this.fingerprinter = new Fingerprinter([nodeOf(m.kernel.state), nodeOf(m.roots)], m.hasher);
  }

  options(): Situation {
    const { kernel } = this;
    const { moves, runnable, stalled } = kernel.policy.options(kernel);
    return { moves, runnable, stalled, unfinished: unfinished(kernel) };
  }

  fingerprint(): Fingerprint {
    return this.fingerprinter.take(this.kernel.threads);
  }

  step(move: Move, choice: number, grain: Grain): Step {
    const m = this.runtime;
    clock.epoch++;
    m.pacer.begin(grain);
    m.choice = choice;
    m.choices = 1;
    let holder = -1;
    let failure: Failure | undefined;
    const started = this.threadsStarted;
    try {
      const thread = this.begin(move);
      if (thread) this.run(thread);
      if (m.kernel.threads.length > MOST_THREADS) m.fail("limit", TOO_MANY_THREADS);
      if (thread?.status === "ready" && !thread.inCall) holder = thread.slot;
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      failure = thrown;
    }
    this.mostThreads = Math.max(this.mostThreads, this.threadsStarted);
    this.effort += 1 + m.pacer.points;
    m.hasher.work += m.pacer.points + m.pacer.ticks;
    // A trace shows every thread that there was, so each costs a run more than the one before.
    if (this.threadsStarted > started)
      m.pacer.ticks += TICKS_PER_THREAD * Math.max(0, started - m.program.expectedThreads);
    return {
      move,
      choice: choice % m.choices,
      choices: m.choices,
      points: m.pacer.points,
      holder,
      ended: m.kernel.ended.items,
      failure,
    };
  }

  private begin(move: Move): ThreadModel | undefined {
    const m = this.runtime;
    if (move.kind !== "run") {
      m.thread = m.kernel.threadAt(move.slot);
      if (move.kind !== "slice") m.pacer.passEvent(!mayComeLater(move, m.thread));
    }
    const thread = m.kernel.begin(move);
    // A slice's end is part of the next thread's step, or threads could take turns doing nothing.
    if (move.kind === "slice" && !thread) m.pacer.passEvent(true);
    return thread;
  }

  private run(thread: ThreadModel): void {
    const m = this.runtime;
    const stack = thread.context as Frame | undefined;
    if (!stack && !thread.isHandler) this.threadsStarted++;
    m.thread = thread;
    m.frame =
      stack?.writable() ??
      new Frame(THREAD_START, undefined, m.librarySite, [m.kernel.takeBody(thread)]);
    m.running = true;
    m.nested = 0;
    try {
      thread.details?.stack?.raiseIfFound();
      if (thread.inCall) resumeKernelCall(m);
    } catch (thrown) {
      unwind(m, thrown);
    }
    drive(m);
    if (thread.status === "ready" || thread.status === "blocked") set(thread, "context", m.frame);
  }
}
