import { FatalReason, Fault, Halt } from "../../kernel/errors";
import { FatalRecord, hasFatalPolicy } from "../../kernel/fatal";
import type { Code, Site } from "../compile/code";
import { DO_WITHOUT, NO_CODE } from "../compile/absent-names";
import { CompileError } from "../compile/errors";
import type { Evidence } from "../verdict";
import { isConstructor, prototypeOf } from "./classes";
import { describeThrown } from "./describe";
import { Failure, ScenarioError } from "./failure";
import { FeatureNeeded } from "./features";
import { answerRow, Frame } from "./frame";
import { adopt, type Closure, isObject, nodeOf } from "./heap";
import { enterFault, placeOf } from "./routines";
import type { Runtime } from "./runtime";
import { TooLarge } from "./snapshot";

/** About what Node allows. A counter, unlike a real stack, is the same on every machine. */
export const MOST_FRAMES = 10_000;
const MOST_NESTED = 100;

export const TOO_DEEP = `Calls are nested more than ${MOST_FRAMES} deep. Does the recursion end?`;

/** Makes a function value. It is a real function, so that built-ins can call it too. */
export function closure(m: Runtime, code: Code, captures: unknown[]): object {
  let value: object;
  if (code.kind === "arrow" || code.kind === "method") {
    value = {
      method(this: unknown, ...args: unknown[]): unknown {
        return callNested(m, () => call(m, m.frame.site, value, this, args));
      },
    }.method;
  } else {
    value = function (this: unknown, ...args: unknown[]): unknown {
      const target: unknown = new.target;
      return callNested(m, () =>
        target
          ? construct(m, m.frame.site, value, args, target)
          : call(m, m.frame.site, value, this, args),
      );
    };
  }
  adopt(value, "function").closure = { code, captures, home: undefined };
  return value;
}

export function call(
  m: Runtime,
  site: Site,
  callee: unknown,
  self: unknown,
  args: unknown[],
): boolean {
  if (typeof callee !== "function") throw new TypeError(`${site.text} is not a function`);
  const node = nodeOf(callee);
  if (node.call) {
    m.counters?.callsBuiltIn(m, site, callee, args);
    return node.call(m, site, self, args);
  }
  if (!node.closure) refuseBuiltIn(m, site, callee, node.construct !== undefined);
  const { kind, name } = node.closure.code;
  if (kind === "base" || kind === "derived") throw needsNew(name);
  return enter(m, site, callee, node.closure, self, args, undefined);
}

function needsNew(name: string): TypeError {
  return new TypeError(`Class constructor ${name} cannot be invoked without 'new'`);
}

function refuseBuiltIn(m: Runtime, site: Site, callee: { name: string }, isClass: boolean): never {
  if (isClass) throw needsNew(callee.name);
  if (callee === Function.prototype.constructor)
    throw new CompileError(`\`Function\` is not supported. ${NO_CODE}`, answerRow(m.frame));
  m.refuse(`The built-in \`${callee.name || site.text}\``, DO_WITHOUT);
}

export function construct(
  m: Runtime,
  site: Site,
  callee: unknown,
  args: unknown[],
  newTarget: unknown,
): boolean {
  if (!isConstructor(callee)) {
    if (typeof callee === "function" && !nodeOf(callee).closure && !nodeOf(callee).call) {
      refuseBuiltIn(m, site, callee, false);
    }
    throw new TypeError(`${site.text} is not a constructor`);
  }
  const node = nodeOf(callee);
  const prototype: unknown = prototypeOf(m, newTarget as { prototype: object });
  if (!node.closure) return node.construct?.(m, site, args, newTarget) ?? false;
  const self =
    node.closure.code.kind === "derived"
      ? undefined
      : (Object.create(isObject(prototype) ? prototype : Object.prototype) as object);
  if (self) adopt(self, "object");
  enter(m, site, callee, node.closure, self, args, newTarget);
  m.frame.constructed = self;
  return true;
}

function enter(
  m: Runtime,
  site: Site,
  callee: object,
  { code, captures }: Closure,
  self: unknown,
  args: unknown[],
  newTarget: unknown,
): true {
  m.counters?.entered(m, site, code);
  push(m, new Frame(code, m.frame, site, new Array<unknown>(code.registers)));
  if (code.isAtomic && site.author === "answer") m.pacer.inGroup = false;
  if (crosses(m.frame)) {
    m.pacer.inGroup = false;
    if (code.author === "answer") m.observer?.calledAnswer(code, newTarget !== undefined, args);
  }
  m.self = self;
  m.args = args;
  m.callee = callee;
  m.newTarget = newTarget;
  m.captures = captures;
  return true;
}

/** Whether the scenario called the answer, or the answer the scenario. */
function crosses({ code, site }: Frame): boolean {
  return code.author !== site.author && code.author !== "library" && site.author !== "library";
}

export function push(m: Runtime, frame: Frame): void {
  if (frame.depth > MOST_FRAMES) m.fail("limit", TOO_DEEP);
  if (m.thread.details && frame.code.author !== "library")
    m.thread.details.stack?.calling(m.kernel);
  m.tick();
  m.frame.pc++;
  m.frame = frame;
}

export function leave(m: Runtime, value: unknown): void {
  const { frame } = m;
  if (m.thread.details && frame.code.author !== "library")
    m.thread.details.stack?.returning(m.kernel);
  m.value = frame.constructed && !isObject(value) ? frame.constructed : value;
  if (crosses(frame)) {
    m.pacer.inGroup = false;
    const { author, kind } = frame.code;
    const isClass = kind === "base" || kind === "derived";
    if (author === "answer")
      m.observer?.answerReturned(frame.code, isClass, isClass ? undefined : value);
  }
  m.frame = (frame.parent as Frame).writable();
}

export function loop(m: Runtime): boolean {
  m.tick();
  if (m.frame.code.author === "answer") m.pacer.inGroup = false;
  if (m.nested > 0 || !m.pacer.endsAfterPass()) return false;
  m.frame.pc++;
  return m.pause();
}

/** Code that is written by hand. `live` are the registers that count as state, by pc. */
export function handWritten(
  id: number,
  live: number[][],
  run: (m: Runtime, frame: Frame) => void,
): Code {
  const head = {
    id,
    name: "",
    kind: "method",
    author: "library",
    file: "",
    row: 0,
    arity: 0,
  } as const;
  return {
    ...head,
    usesSuper: false,
    registers: 0,
    live,
    handlers: [],
    rows: [],
    names: new Map(),
    run,
  };
}

const BOUNDARY = handWritten(-1, [], () => undefined);

/** Runs a call to its end, for a built-in that waits for its result. */
function callNested(m: Runtime, start: () => boolean): unknown {
  if (m.nested >= MOST_NESTED) m.fail("limit", TOO_DEEP);
  const outer = m.frame;
  const boundary = (m.frame = new Frame(BOUNDARY, outer, outer.site, []));
  m.nested++;
  try {
    if (start()) drive(m, boundary);
    return m.value;
  } finally {
    m.nested--;
    m.frame = outer;
  }
}

/** Runs the current thread until its step ends, or until it is back at `boundary`. */
export function drive(m: Runtime, boundary?: Frame): void {
  while (m.running && m.frame !== boundary) {
    try {
      m.frame.code.run(m as never, m.frame as never);
    } catch (thrown) {
      unwind(m, thrown, boundary);
    }
  }
}

/** Hands what was thrown to the nearest `catch` or `finally`. */
export function unwind(m: Runtime, thrown: unknown, boundary?: Frame): void {
  if (thrown instanceof Halt) halt(m, thrown);
  if (thrown instanceof Fault) {
    if (boundary) throw thrown;
    return fault(m, thrown, answerRow(m.frame));
  }
  const isOurs = [Failure, CompileError, ScenarioError, TooLarge, FeatureNeeded].some(
    (type) => thrown instanceof type,
  );
  if (isOurs) throw thrown;
  // The event loop throws nothing of its own but a rejection that nobody has handled.
  const isRejection = m.frame.code.author === "library" && m.frame.code.name === "runThread";
  let row = answerRow(m.frame);
  if (isObject(thrown)) {
    if (m.thrownAt.has(thrown)) row = m.thrownAt.get(thrown);
    else m.thrownAt.set(thrown, row);
  }
  m.observer?.threw(thrown, row);
  for (let frame: Frame | undefined = m.frame; frame !== boundary && frame; frame = frame.parent) {
    const handler = frame.code.handlers[frame.pc] ?? -1;
    if (handler < 0) continue;
    m.frame = frame.writable();
    m.frame.pc = handler;
    m.value = thrown;
    return;
  }
  if (boundary) throw thrown;
  const how = isRejection ? " (it rejected a promise that has no handler)" : "";
  const uncaught = new Fault(FatalReason.CPU_EXCEPTION, `Uncaught ${describeThrown(thrown)}${how}`);
  if (hasFatalPolicy(m.kernel)) return fault(m, uncaught, row);
  // Only a program that has configured the kernel is shown the kernel's view of an exception.
  const record = new FatalRecord(uncaught, { row, text: placeOf(m, row) }, false);
  const evidence = m.kernel.state.settings && kernelLog(record.log(m.kernel));
  throw new Failure("exception", uncaught.detail, row, evidence);
}

function fault(m: Runtime, thrown: Fault, row: number | undefined): void {
  try {
    enterFault(m, thrown, row);
  } catch (error) {
    if (error instanceof Halt) halt(m, error);
    throw error;
  }
}

function halt(m: Runtime, { kind, message, origin }: Halt): never {
  if (!origin) m.fail(kind, message);
  throw new Failure(kind, message, origin.row, kernelLog(origin.log));
}

function kernelLog(text: string): Evidence[] {
  return [{ type: "text", title: "Kernel log", text }];
}
