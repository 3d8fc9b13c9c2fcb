import { modelOf } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import type { Move } from "../../kernel/policy";
import type { ThreadModel } from "../../kernel/thread";
import { FOREVER } from "../../kernel/time";
import type { Code, Site } from "../compile/code";
import type { StepListener } from "../explore/driver";
import { shorten } from "../runtime/describe";
import type { Failure } from "../runtime/failure";
import { type Access, WRITE } from "../runtime/footprints";
import { answerRow, type Frame } from "../runtime/frame";
import { Box, isObject, nodeOf, UNSET } from "../runtime/heap";
import type { Step } from "../runtime/machine";
import type { Observer } from "../runtime/observer";
import type { Runtime } from "../runtime/runtime";
import type { Draft, Entry } from "./entry";
import { leaveCall, type OpenCall } from "./kernel-call";
import { type Location, Names } from "./names";
import { show } from "./show";
import { type Standing, standingOf } from "./standing";
import { Tasks } from "./tasks";

/** A long run keeps this many entries from its start, and twice as many from its end. */
export const KEPT = 1500;

/** Writes down all that a run does. */
export class Recorder implements Observer, StepListener {
  readonly entries: Entry[] = [];
  readonly names = new Names();
  readonly threads = new Map<ThreadModel, string | undefined>();
  readonly tasks = new Tasks();
  /** While it is set, entries are counted and not kept. */
  isMuted = false;
  /** All the entries there were, kept or not. */
  count = 0;
  private readonly calls = new Map<ThreadModel, OpenCall>();
  private blocked: ThreadModel[] = [];
  private event: Draft | undefined;
  /** The row at which the answer first threw each value, or rejected a promise with it. */
  private readonly throws = new Map<unknown, number>();
  private lastThrown: unknown;

  /** `total` is the `count` of an earlier recording of the same run. */
  constructor(
    private readonly m: Runtime,
    private readonly total = 0,
  ) {}

  private get keeps(): boolean {
    if (this.isMuted) return false;
    return (
      this.count < KEPT || (this.count >= this.total - 2 * KEPT && this.entries.length < 3 * KEPT)
    );
  }

  readonly show = (value: unknown): string => show(value, (object) => this.names.labelOf(object));

  standings(running?: ThreadModel): Map<ThreadModel, Standing> {
    this.meetThreads();
    return new Map(
      [...this.threads.keys()].map((thread) => [
        thread,
        standingOf(this.m, thread, thread === running, this.show),
      ]),
    );
  }

  private meetThreads(): void {
    for (const thread of this.m.kernel.threads) {
      if (this.threads.has(thread)) continue;
      const code = isObject(thread.body) ? nodeOf(thread.body).closure?.code : undefined;
      this.threads.set(thread, code?.author === "library" ? undefined : code?.name || undefined);
    }
  }

  /** The draft is made only if it is kept: a long run spends its time here. */
  private add(draft: () => Draft, running = true): void {
    this.flushEvent();
    if (this.keeps) {
      const { thread } = this.m;
      const entry = draft();
      const row =
        "row" in entry ? entry.row : entry.site?.author === "answer" ? entry.site.row : undefined;
      this.entries.push({
        ...entry,
        row,
        thread,
        task: this.tasks.runningOn(thread),
        standings: this.standings(running ? thread : undefined),
      });
    }
    this.count++;
  }

  private flushEvent(): void {
    const { event } = this;
    const { elapsed } = this.m.kernel;
    this.event = undefined;
    if (event?.operation === "tick") event.text = () => `time passes, until tick ${elapsed}`;
    if (event) this.add(() => event, false);
  }

  before({ kind, slot }: Move): void {
    // A long run may start thousands of threads, of which a reader meets only those at its ends.
    if (this.keeps || this.isMuted) this.meetThreads();
    this.blocked = this.m.kernel.threads.filter(({ status }) => status === "blocked");
    const thread = this.m.kernel.threadAt(slot);
    const row = answerRow(thread.context as Frame | undefined);
    const location = thread.waitingOn && this.names.location(thread.waitingOn);
    if (kind === "interrupt") {
      const text = thread.ticksLeft === undefined ? "the interrupt arrives" : "its time has come";
      this.event = { kind: "event", event: "interrupt", text: () => text };
    }
    if (kind === "slice")
      this.event = { kind: "event", text: () => "gets its turn: a time slice has ended" };
    if (kind === "tick") {
      this.event = { kind: "event", operation: "tick", row, text: () => "" };
      // Ticks in a row make one entry.
      const last = this.entries.at(-1);
      if (this.keeps && last?.operation === "tick" && last.thread === thread) {
        this.entries.pop();
        this.count--;
      }
    }
    if (kind === "spurious") {
      this.event = {
        kind: "event",
        event: "spurious-wakeup",
        row,
        location,
        text: (name) => `wakes from ${name} though nobody signalled`,
      };
    }
    if (kind === "timeout") {
      this.event = {
        kind: "event",
        event: "timeout",
        row,
        location,
        text: (name) => (name ? `its wait for ${name} times out` : "its sleep ends"),
      };
    }
  }

  after({ failure }: Step): void {
    this.flushEvent();
    if (failure) this.failed(failure);
  }

  private failed(failure: Failure): void {
    const row = this.rowOf(failure);
    this.add(() => ({ kind: "failure", row, text: () => failure.message }));
  }

  /** The event loop, and not the answer, finds an unhandled rejection or an await without end. */
  rowOf({ kind, row }: Failure): number | undefined {
    if (row !== undefined) return row;
    if (kind === "exception") return this.throws.get(this.lastThrown);
    return kind === "deadlock" ? this.tasks.lastAwaiting()?.awaitsAt : undefined;
  }

  /** An entry for a racing access that left none, such as one inside a built-in. */
  accessed({ site, node, mode }: Access, thread: ThreadModel): Entry {
    const kind = mode & WRITE ? "write" : "read";
    const location = this.names.location(node.target);
    const text = (name: string): string => `${kind}s ${name}`;
    const entry: Entry = {
      kind,
      site,
      row: site.row,
      location,
      text,
      thread,
      standings: this.standings(),
    };
    this.entries.push(entry);
    this.count++;
    return entry;
  }

  named(value: unknown, variable: string): void {
    this.names.learn(value, { variable });
  }

  labelled(value: unknown, label: string): void {
    this.names.learn(value, { label });
  }

  private locate(site: Site, holder: object, key: PropertyKey, value: unknown): Location {
    const location = this.names.location(holder, key);
    if (holder instanceof Box) {
      this.names.learn(value, { variable: String(key) });
    } else if (this.m.frame.code.author !== "library") {
      this.names.learn(holder, { text: site.text });
      this.names.learn(value, { at: location });
    }
    return location;
  }

  /** The insides of the library's own objects, such as promises, are not the student's concern. */
  private hides(site: Site, isItem: boolean): boolean {
    const { author, file } = this.m.frame.code;
    return (
      site.author !== "answer" || (author === "library" && (file === "startEventLoop" || !isItem))
    );
  }

  read(site: Site, holder: object, key: PropertyKey, read: unknown): void {
    // What an iterator hands back is the language's own wrapping.
    if ((key === "done" || key === "value") && Object.keys(holder).join() === "value,done") return;
    if (!this.keeps) return void (this.hides(site, typeof key === "number") || this.count++);
    const location = this.locate(site, holder, key, read);
    if (this.hides(site, typeof key === "number")) return;
    const value = this.show(read);
    this.add(() => ({
      kind: "read",
      site,
      location,
      value,
      incidental: isObject(read),
      plumbing: typeof read === "function" || modelOf(read) !== undefined,
      text: (name) => `reads ${name} = ${value}`,
    }));
  }

  wrote(site: Site, holder: object, key: PropertyKey, written: unknown, old: unknown): void {
    if (!this.keeps) return void (this.hides(site, typeof key === "number") || this.count++);
    const location = this.locate(site, holder, key, written);
    if (this.hides(site, typeof key === "number")) return;
    const value = this.show(written);
    const isFirst = old === UNSET || old === undefined;
    const incidental = isFirst && (isObject(written) || written === undefined);
    const previous = old === UNSET ? undefined : this.show(old);
    this.add(() => ({
      kind: "write",
      site,
      location,
      value,
      previous,
      incidental,
      text: (name) => `writes ${name} = ${value}`,
    }));
  }

  used(
    site: Site,
    holder: object,
    operation: string,
    args: unknown[],
    result: unknown,
    changes: boolean,
  ): void {
    if (this.hides(site, operation === "next")) return;
    this.add(() => {
      if (operation && site.text.endsWith(`.${operation}`))
        this.names.learn(holder, { text: site.text.slice(0, -operation.length - 1) });
      const value = this.show(changes ? holder : result);
      const given = args.map(this.show).join(", ");
      const outcome = changes ? `, leaving ${value}` : result === undefined ? "" : ` = ${value}`;
      const text = (name: string): string =>
        operation ? `${name}.${operation}(${given})${outcome}` : `reads ${name} = ${value}`;
      return {
        kind: changes ? "write" : "read",
        site,
        location: this.names.location(holder),
        operation: operation || undefined,
        value,
        text,
      };
    });
  }

  enteringKernel(site: Site, name: string, self: unknown, args: unknown[]): void {
    this.flushEvent();
    const model = modelOf(self);
    if (model) this.names.learn(self, { text: site.text.replace(/\.\w+$/, "") });
    const shown = args
      .filter((arg) => typeof arg !== "function")
      .map((arg) => (arg === FOREVER ? "FOREVER" : this.show(arg)));
    this.blocked = this.m.kernel.threads.filter(({ status }) => status === "blocked");
    this.calls.set(this.m.thread, {
      site,
      name,
      location: model && this.names.location(model),
      args: /^(spawn|interrupt|irqUnlock|unlock)$/.test(name) ? "" : shown.join(", "),
      atomic: model instanceof AtomicModel ? [model, this.show(model.value)] : undefined,
      resumed: false,
    });
  }

  leftKernel(result: unknown): void {
    const { thread } = this.m;
    const call = this.calls.get(thread);
    if (!call) return;
    const draft = leaveCall(call, { thread, result, blocked: this.blocked }, this);
    if (draft) this.add(draft);
    // It has returned, though the thread may be preempted before it sees the result.
    if (!thread.inCall) this.calls.delete(thread);
  }

  kernelDid(text: (name: string) => string, about?: object): void {
    this.add(() => ({ kind: "kernel", location: about && this.names.location(about), text }));
  }

  calledAnswer({ name }: Code, constructs: boolean, args: unknown[]): void {
    this.add(() => {
      const operation = constructs ? `new ${name}` : name;
      const given = args.map(this.show).join(", ");
      return {
        kind: "call",
        constructs: constructs || undefined,
        operation,
        row: this.m.frame.code.row,
        text: () =>
          operation
            ? `calls ${operation}(${given})`
            : `calls your callback${given && ` with ${given}`}`,
      };
    });
  }

  answerReturned({ name }: Code, constructs: boolean, result: unknown): void {
    this.add(() => {
      const operation = constructs ? `new ${name}` : name;
      const promise = this.m.roots.eventLoop?.Promise as { prototype: object } | undefined;
      const promises =
        promise && Object.prototype.isPrototypeOf.call(promise.prototype, result as object);
      const value = result === undefined ? undefined : this.show(result);
      const text = `${operation ? `${operation}()` : "your callback"} returns${value === undefined ? "" : ` ${value}`}`;
      return {
        kind: "return",
        operation,
        value,
        constructs: constructs || undefined,
        promises: promises || undefined,
        row: answerRow(this.m.frame),
        text: () => text,
      };
    });
  }

  logged(site: Site, values: unknown[]): void {
    this.add(() => {
      const text = shorten(
        values.map((value) => (typeof value === "string" ? value : this.show(value))).join(" "),
        200,
      );
      return {
        kind: "log",
        site,
        value: text,
        text: () => (site.author === "answer" ? `logs: ${text}` : text),
      };
    });
  }

  chose(site: Site, text: string): void {
    this.add(() => ({ kind: "choice", site, text: () => text }));
  }

  drove(generator: object, phase: "runs" | "stops" | "yields"): void {
    const { tasks, m } = this;
    if (phase === "yields") return tasks.yielded(m.thread, generator);
    const task = phase === "runs" ? tasks.enter(m.thread, generator) : tasks.stop(generator);
    if (task) {
      const kind = phase === "runs" ? "resume" : "await";
      const verb = phase === "runs" ? "goes on after its await" : "awaits";
      this.add(() => ({ kind, row: task.awaitsAt, text: () => `${tasks.nameOf(task)} ${verb}` }));
    }
    if (phase === "stops") tasks.leave(m.thread, generator);
  }

  threw(value: unknown, row: number | undefined): void {
    this.lastThrown = value;
    if (row !== undefined && !this.throws.has(value)) this.throws.set(value, row);
  }

  rejected(reason: unknown): void {
    this.threw(reason, answerRow(this.m.frame));
  }

  exited(): void {
    const { isHandler } = this.m.thread;
    this.add(() => ({
      kind: "exit",
      text: () => (isHandler ? "the handler returns" : "finishes"),
    }));
  }
}
