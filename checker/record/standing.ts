import { modelOf } from "../../kernel/model";
import { ThreadModel, type Waitable } from "../../kernel/thread";
import { type Frame, innermostOf } from "../runtime/frame";
import { UNSET } from "../runtime/heap";
import type { Runtime } from "../runtime/runtime";
import type { ThreadState } from "../trace";

/** A thread's state at one moment, with the objects in it not yet named. */
export interface Standing extends Omit<ThreadState, "waitsFor" | "holds"> {
  waitsFor?: { object: Waitable; heldBy: ThreadModel[] };
  holds: Waitable[];
  /** It gave up the CPU of its own accord. */
  yielded: boolean;
}

export function standingOf(
  m: Runtime,
  thread: ThreadModel,
  isRunning: boolean,
  show: (value: unknown) => string,
): Standing {
  const { irqLock } = m.kernel.state;
  const frame = innermostOf(isRunning ? m.frame : (thread.context as Frame | undefined), "answer");
  const object = thread.waitingOn ?? thread.continuation?.spinsOn();
  const status = statusOf(m, thread, object !== undefined);
  return {
    status,
    row: status === "finished" ? undefined : frame?.code.rows[frame.pc],
    waitsFor: object && { object, heldBy: object.holders() },
    holds: [
      ...thread.mutexes.items,
      ...thread.spinlocks.items,
      ...(irqLock.owner === thread ? [irqLock] : []),
    ],
    priority: m.kernel.policy.freeForAll ? undefined : thread.priority,
    locals: frame && status !== "finished" ? localsOf(frame, show) : undefined,
    masked: thread.masked || undefined,
    server: thread.server || undefined,
    yielded: thread.status === "ready" && thread.inCall && !thread.continuation?.keepsCpu,
  };
}

function statusOf({ kernel }: Runtime, thread: ThreadModel, waits: boolean): ThreadState["status"] {
  if (thread.status === "finished" || thread.status === "armed") return "finished";
  if (waits || thread.status === "blocked") return "blocked";
  const inHandler = kernel.threads.some(({ isHandler, status }) => isHandler && status === "ready");
  return thread.interruptedBy || (kernel.state.cpus === 1 && inHandler && !thread.isHandler)
    ? "interrupted"
    : "ready";
}

function localsOf(
  { code, pc, r }: Frame,
  show: (value: unknown) => string,
): Record<string, string> | undefined {
  // A variable that will not be read again is still there for a reader, once it has a value.
  const named = [...code.names.keys()]
    .filter((at) => code.live[pc].includes(at) || (r[at] !== undefined && r[at] !== UNSET))
    .filter((at) => typeof r[at] !== "function" && !(modelOf(r[at]) instanceof ThreadModel))
    .sort((first, second) => first - second);
  return named.length > 0
    ? Object.fromEntries(named.map((at) => [code.names.get(at), show(r[at])]))
    : undefined;
}
