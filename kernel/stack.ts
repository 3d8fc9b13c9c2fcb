import { FatalReason, Fault } from "./errors";
import type { Kernel } from "./kernel";
import { List, Model, set } from "./model";
import type { ThreadModel } from "./thread";

/** What every call costs. It is fixed, so that a budget means the same in every release. */
const CALL_BYTES = 32;

class LocalBuffer extends Model {
  constructor(
    /** The call that it belongs to, counted from the bottom of the stack. */
    readonly depth: number,
    readonly size: number,
    readonly bytes: number[],
  ) {
    super();
  }
}

/** One thread's stack budget. The checker tells it of each call and return. */
export class Stack extends Model {
  readonly buffers: List<LocalBuffer> = List.empty;
  /** `unnoticed` is an overflow that nothing will check for. `found` is about to be raised. */
  readonly sentinel: "intact" | "unnoticed" | "overwritten" | "found" = "intact";

  constructor(readonly size: number) {
    super();
  }

  used(depth: number): number {
    const live = this.buffers.items.filter((buffer) => buffer.depth <= depth);
    return live.reduce((sum, { size }) => sum + size, depth * CALL_BYTES);
  }

  calling(kernel: Kernel): void {
    if (this.sentinel !== "intact" && this.buffers.items.length === 0) return;
    const depth = kernel.config.callDepth();
    // A throw leaves functions without returning from them.
    this.dropBuffersAbove(depth);
    this.grow(kernel, depth + 1);
  }

  allocate(kernel: Kernel, bytes: number[]): void {
    const depth = kernel.config.callDepth();
    set<Stack, "buffers">(
      this,
      "buffers",
      this.buffers.with(new LocalBuffer(depth, bytes.length, bytes)),
    );
    this.grow(kernel, depth);
  }

  returning(kernel: Kernel): void {
    if (this.buffers.items.length === 0) return;
    const depth = kernel.config.callDepth();
    const overrun = this.buffers.items.find(
      (it) => it.depth === depth && it.bytes.length > it.size,
    );
    this.dropBuffersAbove(depth - 1);
    if (overrun && kernel.settings.stackCanaries) {
      throw new Fault(
        FatalReason.STACK_CHK_FAIL,
        `this function wrote past the end of its stackBuffer(${overrun.size}), over the canary.`,
      );
    }
  }

  /** The sentinel's check, when the thread itself gives up its CPU. */
  checkSentinel(): void {
    if (this.sentinel !== "overwritten" && this.sentinel !== "found") return;
    throw new Fault(
      FatalReason.STACK_CHK_FAIL,
      `the sentinel shows that this thread needed more than its ${this.size} bytes of stack earlier on.`,
    );
  }

  /** The same check, made from outside the thread, which then fails instead of taking its next step. */
  findsOverflow(thread: ThreadModel): boolean {
    if (this.sentinel !== "overwritten" && this.sentinel !== "found") return false;
    set<Stack, "sentinel">(this, "sentinel", "found");
    set(thread, "continuation", undefined);
    return true;
  }

  raiseIfFound(): void {
    if (this.sentinel === "found") this.checkSentinel();
  }

  private dropBuffersAbove(depth: number): void {
    set<Stack, "buffers">(
      this,
      "buffers",
      this.buffers.where((buffer) => buffer.depth <= depth),
    );
  }

  private grow({ current, settings }: Kernel, depth: number): void {
    if (this.sentinel !== "intact" || this.used(depth) <= this.size) return;
    const protection = current.details?.user ? "guard" : settings.stackProtection;
    if (protection === "guard") {
      throw new Fault(
        FatalReason.STACK_CHK_FAIL,
        `this needs ${this.used(depth)} bytes of stack, ${depth} call${depth === 1 ? "" : "s"} deep, and the thread has ${this.size}.`,
      );
    }
    set<Stack, "sentinel">(
      this,
      "sentinel",
      protection === "sentinel" ? "overwritten" : "unnoticed",
    );
  }
}
