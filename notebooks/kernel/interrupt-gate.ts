// Only SIGINT can stop a loop in a cell, and Node handles it well only in the middle of the cell's
// script. At the edges the signal is lost, stops the next cell, or kills the kernel. So Jupyter
// sends a message to another thread, which signals only while the cell is held inside this gate.

const OUTSIDE = 0;
const INSIDE = 1;
const INTERRUPTED = 2;

/** The signal comes at once. The limit keeps the kernel alive where it cannot be sent. */
const SIGNAL_WAIT_MS = 10_000;

export class Interruption extends Error {}

/** Each of the two threads has one, over the same memory. */
export class InterruptGate {
  private readonly state: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(4)) {
    this.state = new Int32Array(memory);
  }

  /** Whether an interrupt came since `reset`. */
  get interrupted(): boolean {
    return Atomics.load(this.state, 0) === INTERRUPTED;
  }

  reset(): void {
    Atomics.store(this.state, 0, OUTSIDE);
  }

  /** Runs a cell up to its first `await`. The caller is a script with `breakOnSigint`. */
  pass<T>(cell: () => T): T {
    if (!this.move(OUTSIDE, INSIDE)) throw new Interruption();
    try {
      return cell();
    } finally {
      if (!this.move(INSIDE, OUTSIDE)) Atomics.wait(this.state, 0, INTERRUPTED, SIGNAL_WAIT_MS);
    }
  }

  /** For the thread that reads Jupyter's messages. */
  interrupt(): void {
    const wasInside = Atomics.exchange(this.state, 0, INTERRUPTED) === INSIDE;
    // On Windows, Node ends a process for any signal that it sends.
    if (!wasInside || process.platform === "win32") return;
    try {
      // Jupyter gives a kernel its own group, so this also stops a command that the cell waits for.
      process.kill(-process.pid, "SIGINT");
    } catch {
      process.kill(process.pid, "SIGINT");
    }
  }

  private move(from: number, to: number): boolean {
    return Atomics.compareExchange(this.state, 0, from, to) === from;
  }
}
