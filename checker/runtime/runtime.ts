import type { Kernel } from "../../kernel/kernel";
import { Model } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import type { ThreadModel } from "../../kernel/thread";
import type { Commutes } from "../../kernel/traits";
import type { Site } from "../compile/code";
import { Unsupported } from "../compile/errors";
import type { Counters } from "../counters/counters";
import type { CheckOptions } from "../job";
import type { Evidence, ViolationKind } from "../verdict";
import { MOST_AT_ONCE, tooMany } from "./bulk";
import { Failure } from "./failure";
import { LearntFeatures } from "./features";
import { BENIGN, type Footprint, ORDERED, READ, WHOLE, WRITE } from "./footprints";
import { answerRow, type Frame } from "./frame";
import { Hasher } from "./hasher";
import { clock, type HeapNode, nodeOf } from "./heap";
import { Journal } from "./journal";
import type { Observer } from "./observer";
import { Pacer } from "./pacer";
import type { Program } from "./program";

const ITEMS_PER_TICK = 16;

/** The state of a run that belongs neither to the kernel nor to the program's own objects. */
export class Roots extends Model {
  readonly eventLoop: Record<string, unknown> | undefined = undefined;
  readonly abortClasses: Record<string, unknown> | undefined = undefined;
  readonly randomCalls: number = 0;
}

/** All that the operations share while they run one job. */
export class Runtime {
  readonly hasher: Hasher = new Hasher();
  readonly journal: Journal = new Journal(this.hasher);
  readonly pacer: Pacer = new Pacer();
  readonly features: LearntFeatures = new LearntFeatures();
  footprint: Footprint | undefined = undefined;
  observer: Observer | undefined = undefined;
  /** Stands for the kernel where it calls the program. */
  readonly librarySite: Site = {
    author: "library",
    file: "",
    row: 0,
    text: "the thread's body",
    visible: false,
  };
  /** Where the present kernel call was made. */
  callSite: Site = this.librarySite;

  // Set afresh for each run, and for each step.
  kernel!: Kernel;
  roots!: Roots;
  thread!: ThreadModel;
  frame!: Frame;
  /** False once the step has ended. */
  running = false;
  /** How many built-ins are waiting for a callback. The thread cannot pause meanwhile. */
  nested = 0;
  /** The answer to this step's `choose`, and the number of answers that it could have. */
  choice = 0;
  choices = 1;

  /** The result of the latest operation, or what was thrown. */
  value: unknown = undefined;
  resumption: "next" | "throw" | "return" = "next";

  // The call being made. The called function copies these before it does anything else.
  self: unknown = undefined;
  args: unknown[] = [];
  callee: unknown = undefined;
  newTarget: unknown = undefined;
  captures: unknown[] = [];

  /** The kernel calls that the answer is known to be allowed. */
  readonly permitted = new Set<string>();
  /** For each `mustBePossible`, whether some run has met it. */
  readonly goals = new Map<string, boolean>();
  /** The step is only tried for its accesses: it could not really be taken now. */
  probing = false;
  /** See `Host.reached`. */
  readonly reached: Uint8Array;
  /** `Math.random` was called, so not every run has been tried. */
  usedRandom = false;
  /** The row at which each object was first thrown. */
  readonly thrownAt = new WeakMap<object, number | undefined>();

  constructor(
    readonly program: Program,
    readonly options: CheckOptions,
    readonly maxSteps: number,
  ) {
    this.reached = program.reached;
  }

  /** Absent when every number is state. */
  get counters(): Counters | undefined {
    return this.hasher.counters;
  }

  set counters(counters: Counters | undefined) {
    this.hasher.counters = counters;
  }

  /** A scheduling point before an access. Returns true if the thread pauses here. */
  pausesAt(site: Site): boolean {
    if (this.nested > 0) {
      if (site.visible) this.refuseNested("uses data that another thread changes");
      return false;
    }
    return this.pacer.stopsAtAccess(site) && this.pause();
  }

  pause(): true {
    this.running = false;
    return true;
  }

  /** Notes an access. A write must be noted before it is made. */
  access(site: Site, node: HeapNode, key: PropertyKey, mode: number): void {
    if (mode & WRITE) {
      this.journal.touch(node);
      if (node.wasReadEarly) this.pacer.observe();
    }
    this.counters?.accessed(this, site, node, key);
    if (node.bornIn !== clock.epoch && !this.counters?.needsNoOrder(this, site, node, key))
      this.footprint?.add(node, key, mode, site, this.thread.mutexes);
  }

  /** Notes what the search can know of a kernel call that is about to be made. */
  noteCall(site: Site, model: Model | undefined, how: Commutes, name: string): void {
    const { footprint, thread } = this;
    if (!footprint || !model) return;
    if (model instanceof AtomicModel) {
      // It touches nothing else, so it is as good as an access.
      this.pacer.kernelPoints--;
      footprint.add(
        nodeOf(model),
        WHOLE,
        (name === "get" ? READ : WRITE) | BENIGN | ORDERED,
        site,
        thread.mutexes,
      );
    } else if (how === "acquires" && this.pacer.kernelPoints > 1) {
      const held: readonly Model[] = thread.mutexes.items;
      if (!held.includes(model)) for (const lock of held) footprint.lockOrder.push([lock, model]);
    }
  }

  tick(): void {
    if (++this.pacer.ticks > this.maxSteps) this.fail("limit", "This code does not finish.");
  }

  workOn(items: number): void {
    if (items > MOST_AT_ONCE) this.fail("limit", tooMany(items));
    if (items > 0) this.pacer.ticks += Math.floor(items / ITEMS_PER_TICK);
  }

  /** Charges for items that are copied or looked up one by one, which is far slower than in bulk. */
  workOnEach(items: number): void {
    this.pacer.ticks += items >> 2;
  }

  fail(kind: ViolationKind, message: string, evidence?: Evidence[]): never {
    throw new Failure(kind, message, answerRow(this.frame), evidence);
  }

  /** Gives up on the whole job: what the program does here cannot be checked. */
  refuse(feature: string, advice: string): never {
    throw new Unsupported(feature, advice, answerRow(this.frame));
  }

  refuseNested(what: string): never {
    this.refuse(
      `A function that a built-in calls (toString, valueOf, toJSON, a replacer) and that ${what}`,
      "Call it yourself, and pass on its result.",
    );
  }
}
