import * as api from "../../kernel/api";
import { Fault, Halt } from "../../kernel/errors";
import { KernelObject, modelOf } from "../../kernel/model";
import { AtomicModel } from "../../kernel/objects/atomic";
import { ThreadHandle } from "../../kernel/objects/threads";
import { Callout, Waitable } from "../../kernel/thread";
import { commutingOf } from "../../kernel/traits";
import type { Site } from "../compile/code";
import { BENIGN, ORDERED, READ, WHOLE, WRITE } from "./footprints";
import { clock, isObject, markIntrinsic, type Native, nodeOf } from "./heap";
import { primitive } from "./natives/define";
import { returned, startRoutine } from "./routines";
import type { Runtime } from "./runtime";

type Callable = (...args: unknown[]) => unknown;

/** An answer may always use these: they are not kernel objects. */
const ALWAYS_ALLOWED = new Set(
  `assert choose sleep yieldNow uptime busyWait isInIsr oops panic
   debugAssert debugAssertEval buildAssert stackBuffer stackSpace`.split(/\s+/),
);
/**
 * These set the scene, or could stop a scenario's thread before it has checked anything, so under a
 * scenario an answer may use them only if it says so.
 */
const SETS_THE_SCENE = new Set([
  "settle",
  "interrupt",
  "configure",
  "expectHalt",
  "setFatalErrorHandler",
  "Thread.abort",
]);

/** Lets compiled code call every function and class of the kernel's API. */
export function installKernelCalls(): void {
  for (const [name, value] of Object.entries({ ...api, Thread: ThreadHandle })) {
    if (typeof value !== "function") continue;
    markIntrinsic(value);
    const isObjectType = value.prototype instanceof KernelObject;
    if (!isObjectType && !(value.prototype instanceof Error)) {
      nodeOf(value).call = kernelCall(name, value as Callable, name);
      continue;
    }
    if (value !== ThreadHandle) {
      nodeOf(value).construct = (m, site, args, newTarget) => {
        if (isObjectType && !isScenario(m, site)) checkAllowed(m, name);
        m.counters?.handsOver(args);
        m.value = Reflect.construct(value, args, newTarget as Callable);
        return false;
      };
    }
    for (const key of Reflect.ownKeys(value.prototype)) {
      const body: unknown = Object.getOwnPropertyDescriptor(value.prototype, key)?.value;
      if (key === "constructor" || typeof body !== "function") continue;
      const method = typeof key === "string" ? key : "iterator";
      nodeOf(body).call = kernelCall(method, body as Callable, `${name}.${method}`);
    }
  }
}

/**
 * The kernel's functions as an answer gets them. They remember whose they are, so that handing one
 * to the scenario as a callback is no way round `mayUse`.
 */
export function answersOwn(names: Record<string, unknown>): Record<string, unknown> {
  const own = { ...names };
  for (const [name, value] of Object.entries(api)) {
    const direct = typeof value === "function" ? nodeOf(value).call : undefined;
    if (!direct || ALWAYS_ALLOWED.has(name)) continue;
    own[name] = primitive(
      (m, site, self, args) => (checkAllowed(m, name), direct(m, site, self, args)),
    );
  }
  markIntrinsic(own);
  return own;
}

/** A bound method may have come from the answer, whoever calls it. */
function isScenario({ frame: { code } }: Runtime, site: Site): boolean {
  return site.author === "scenario" && !(code.author === "library" && code.file === "bind");
}

function checkAllowed(m: Runtime, name: string): void {
  if (!m.program.hasScenario || m.permitted.has(name)) return;
  const { mayUse } = m.options;
  const [type] = name.split(".");
  const listed = mayUse?.some(
    (entry) => entry === name || entry === type || (entry === "spawn" && type === "Thread"),
  );
  if (ALWAYS_ALLOWED.has(name) || (listed ?? !SETS_THE_SCENE.has(name)))
    return void m.permitted.add(name);
  const allowed = mayUse?.length ? ` It allows ${mayUse.join(", ")}.` : "";
  const made = mayUse?.some((entry) => entry.startsWith(`${name}.`))
    ? `making a new ${name}`
    : name;
  m.fail("forbidden", `This exercise does not allow ${made}.${allowed}`);
}

/** `permission` is its name in an exercise's `mayUse`. Without one, anybody may call it. */
export function kernelCall(name: string, body: Callable, permission?: string): Native {
  const commuting = commutingOf(body);
  return (m, site, self, args) => {
    if (permission && !isScenario(m, site)) checkAllowed(m, permission);
    const model = modelOf(self);
    const how = commuting(m.thread, model, args);
    const onlyCounts = m.counters?.onlyCounts(m, site, model, name, args);
    if (how === "local") {
      if (m.footprint && body !== api.assert) m.footprint.selfContained = false;
      m.value = invoke(m, site, body, self, args);
      return m.value instanceof Callout && startRoutine(m, m.value);
    }
    if (m.nested > 0) m.refuseNested("makes a kernel call");
    // A read of options cannot follow a step's commit, unless nobody changes them. New ones, such as
    // a literal, are taken to stay as they are until something writes to them.
    const record = model instanceof AtomicModel ? undefined : args.find(isRecord);
    const options = record && nodeOf(record);
    const isOld = options && options.bornIn !== clock.epoch;
    const paced = onlyCounts ? "local" : isOld && how === "releases" ? "ordered" : how;
    if (m.pacer.stopsAtKernel(paced, site)) return m.pause();
    if (options) m.access(site, options, WHOLE, READ | BENIGN | ORDERED);
    if (options && paced === "releases") options.wasReadEarly = true;
    if (model instanceof Waitable) {
      m.kernel.assertGranted(model);
      if (model.hasGuardedCalls)
        m.access(site, nodeOf(model), WHOLE, WRITE | BENIGN | (how === "guarded" ? 0 : ORDERED));
    }
    m.noteCall(site, model, how, name);
    m.observer?.enteringKernel(site, name, self, args);
    const result = invoke(m, site, body, self, args);
    if (result instanceof Callout) {
      startRoutine(m, result);
      return returned(m, undefined) || m.pause();
    }
    if (!returned(m, result)) {
      if (site.author === "answer" && m.thread.waitingOn) checkWait(m);
      m.frame.pc++;
      return m.pause();
    }
    return false;
  };
}

function checkWait(m: Runtime): void {
  if (m.options.lockFree) {
    m.fail("forbidden", "This call waits for another thread, so the code is not lock-free.");
  }
  if (m.options.forbidTimeouts && m.thread.ticksLeft !== undefined) {
    m.fail("busy-wait", "This wait has a timeout. Here a thread must sleep until it is woken.");
  }
}

/** An object that the kernel may look into. */
function isRecord(value: unknown): value is object {
  return isObject(value) && !modelOf(value) && nodeOf(value).kind === "object";
}

function invoke(m: Runtime, site: Site, body: Callable, self: unknown, args: unknown[]): unknown {
  m.callSite = site;
  try {
    return Reflect.apply(body, self, args);
  } catch (thrown) {
    if (thrown instanceof Halt && thrown.kind === "assertion" && !thrown.message) {
      m.fail("assertion", `The assertion \`${site.argument ?? "…"}\` is false.`);
    }
    if (thrown instanceof Fault && thrown.assertion && !thrown.assertion.expression) {
      const [expression, { message }] = [site.argument ?? "…", thrown.assertion];
      const detail = `the assertion \`${expression}\` is false${message ? `: ${message}` : "."}`;
      throw new Fault(thrown.reason, detail, { expression, message });
    }
    throw thrown;
  }
}

/** Goes on with the kernel call that the thread was in when it last ran. */
export function resumeKernelCall(m: Runtime): void {
  const { thread } = m;
  const { continuation } = thread;
  let how = continuation ? (continuation.commutes?.(thread) ?? "ordered") : "local";
  if (thread.liftedKey && how !== "observes") how = "ordered";
  if (m.pacer.stopsAtKernel(how, m.frame.site) || !returned(m, m.kernel.resume())) m.pause();
}
