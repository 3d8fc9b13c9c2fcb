// Runs what the kernel asks of the program: work items, timers' callbacks, initialisers and
// fatal error handlers, all as steppable code.
import type { Fault } from "../../kernel/errors";
import { raise } from "../../kernel/fatal";
import { Callout } from "../../kernel/thread";
import type { Code } from "../compile/code";
import { call, handWritten, leave, push } from "./calls";
import { Frame } from "./frame";
import type { Runtime } from "./runtime";

const [CALLING, CONTINUING, CONTINUED] = [0, 1, 2];

let code: Code | undefined;

/** It is made on first use, since `calls.ts` imports this file. */
function routineFrame(m: Runtime, parent: Frame | undefined, callout: Callout): Frame {
  code ??= handWritten(-3, [[0], [0], []], runRoutine);
  return new Frame(code, parent, m.librarySite, [callout]);
}

export function startRoutine(m: Runtime, callout: Callout): true {
  push(m, routineFrame(m, m.frame, callout));
  return true;
}

function runRoutine(m: Runtime, frame: Frame): void {
  if (frame.pc === CONTINUED) {
    if (!(m.value instanceof Callout)) return leave(m, m.value);
    frame.r[0] = m.value;
    frame.pc = CALLING;
  }
  const callout = frame.r[0] as Callout;
  if (frame.pc === CALLING) {
    if (callout.callee !== undefined && callProgram(m, frame, callout)) return;
    frame.pc = CONTINUING;
  }
  const { then } = callout;
  if (!then) return leave(m, callout.callee === undefined ? undefined : m.value);
  if (m.nested > 0) m.refuseNested("makes a kernel call");
  if (m.pacer.stopsAtKernel(then.commutes?.(m.thread) ?? "ordered", frame.site)) {
    return void m.pause();
  }
  frame.pc = CONTINUED;
  m.observer?.enteringKernel(frame.site, "", undefined, []);
  if (!returned(m, then.run(m.thread))) m.pause();
}

function callProgram(m: Runtime, frame: Frame, { callee, self, args }: Callout): boolean {
  // At the bottom of a stack there is no event loop yet for an async function to use.
  const runThread = frame.depth <= 1 && m.roots.eventLoop?.runThread;
  if (runThread) return call(m, frame.site, runThread, undefined, [callee, [...args.items]]);
  return call(m, frame.site, callee, self, [...args.items]);
}

/** Says whether a kernel call has returned to the program, which then finds its result in `m.value`. */
export function returned(m: Runtime, result: unknown): boolean {
  const { kernel, thread } = m;
  m.observer?.leftKernel(result);
  kernel.leaveCall(result);
  m.value = result;
  return !thread.inCall && thread.status !== "finished";
}

/** The thread drops its stack, and runs what the kernel makes of a fatal error. */
export function enterFault(m: Runtime, fault: Fault, row: number | undefined): void {
  const place = { row, text: placeOf(m, row) };
  m.frame = routineFrame(m, undefined, raise(m.kernel, fault, place));
}

/** As `file:line`: the answer's row, or else where the scenario stands. */
export function placeOf(m: Runtime, row: number | undefined): string {
  if (row !== undefined) {
    const { line, place = "program.ts" } = m.program.originOf(row);
    return `${place}:${line}`;
  }
  const { author, file, rows } = m.frame.code;
  return author === "scenario" ? `${file}.ts:${rows[m.frame.pc]}` : "kernel";
}

/** How many of the program's functions the current thread is in. */
export function callDepth(m: Runtime): number {
  let depth = 0;
  for (let frame: Frame | undefined = m.frame; frame; frame = frame.parent) {
    if (frame.code.author !== "library") depth++;
  }
  return depth;
}
