import * as api from "../../kernel/api";
import { Halt } from "../../kernel/errors";
import { KernelObject, modelOf } from "../../kernel/model";
import { ThreadHandle } from "../../kernel/objects/threads";
import { Waitable } from "../../kernel/thread";
import { commutingOf } from "../../kernel/traits";
import type { Site } from "../compile/code";
import { BENIGN, ORDERED, WHOLE, WRITE } from "./footprints";
import { markIntrinsic, type Native, nodeOf } from "./heap";
import type { Runtime } from "./runtime";

type Callable = (...args: unknown[]) => unknown;

/** An answer may always use these: they are not kernel objects. */
const ALWAYS_ALLOWED = new Set(["assert", "choose", "sleep", "yieldNow", "uptime"]);
/** These set the scene, so under a scenario an answer may use them only if it says so. */
const SETS_THE_SCENE = new Set(["settle", "interrupt"]);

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
        if (isObjectType) checkAllowed(m, site, name);
        m.value = Reflect.construct(value, args, newTarget as Callable);
        return false;
      };
    }
    for (const [method, { value: body }] of Object.entries(
      Object.getOwnPropertyDescriptors(value.prototype),
    )) {
      if (method === "constructor" || typeof body !== "function") continue;
      nodeOf(body as Callable).call = kernelCall(method, body as Callable, `${name}.${method}`);
    }
  }
}

function checkAllowed(m: Runtime, site: Site, name: string): void {
  if (site.author === "scenario" || !m.program.hasScenario || ALWAYS_ALLOWED.has(name)) return;
  const { mayUse } = m.options;
  const [type] = name.split(".");
  const listed = mayUse?.some(
    (entry) => entry === name || entry === type || (entry === "spawn" && type === "Thread"),
  );
  if (listed ?? !SETS_THE_SCENE.has(name)) return;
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
    if (permission) checkAllowed(m, site, permission);
    const model = modelOf(self);
    const how = commuting(m.thread, model, args);
    if (how === "local") {
      m.value = invoke(m, site, body, self, args);
      return false;
    }
    if (m.nested > 0) m.refuseNested("makes a kernel call");
    if (m.pacer.stopsAtKernel(how, site)) return m.pause();
    if (model instanceof Waitable) noteUse(m, site, model, how === "guarded");
    m.observer?.enteringKernel(site, name, self, args);
    if (!returned(m, invoke(m, site, body, self, args))) {
      if (m.options.lockFree && site.author === "answer" && m.thread.waitingOn) {
        m.fail("forbidden", "This call waits for another thread, so the code is not lock-free.");
      }
      m.frame.pc++;
      return m.pause();
    }
    return false;
  };
}

export function noteUse(m: Runtime, site: Site, model: Waitable, guarded: boolean): void {
  if (model.hasGuardedCalls)
    m.access(site, nodeOf(model), WHOLE, WRITE | BENIGN | (guarded ? 0 : ORDERED));
}

function invoke(m: Runtime, site: Site, body: Callable, self: unknown, args: unknown[]): unknown {
  try {
    return Reflect.apply(body, self, args);
  } catch (thrown) {
    if (thrown instanceof Halt && thrown.kind === "assertion" && !thrown.message) {
      m.fail("assertion", `The assertion \`${site.argument ?? "…"}\` is false.`);
    }
    throw thrown;
  }
}

/** Says whether the call has returned to the program, which then finds its result in `m.value`. */
function returned(m: Runtime, result: unknown): boolean {
  const { kernel, thread } = m;
  m.observer?.leftKernel(result);
  if (!thread.inCall && !kernel.policy.keepsCpu(kernel, thread)) kernel.suspend(result);
  m.value = result;
  return !thread.inCall;
}

/** Goes on with the kernel call that the thread was in when it last ran. */
export function resumeKernelCall(m: Runtime): void {
  const { thread } = m;
  const { continuation } = thread;
  let how = continuation ? (continuation.commutes?.(thread) ?? "ordered") : "local";
  if (thread.liftedKey && how !== "observes") how = "ordered";
  if (m.pacer.stopsAtKernel(how, m.frame.site) || !returned(m, m.kernel.resume())) m.pause();
}
