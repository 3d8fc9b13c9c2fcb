// Everything that a program can import. The checker finds kernel calls by reading this list.
export { KernelError } from "./errors";
export { assert, choose } from "./objects/adversary";
export { Atomic } from "./objects/atomic";
export { Condition } from "./objects/condition";
export { interrupt, type InterruptOptions } from "./objects/interrupts";
export { Mutex } from "./objects/mutex";
export { Semaphore } from "./objects/semaphore";
export { type IrqKey, irqLock, irqUnlock, Spinlock } from "./objects/spinlock";
export {
  settle,
  sleep,
  spawn,
  type SpawnOptions,
  type Thread,
  uptime,
  yieldNow,
} from "./objects/threads";
export { FOREVER, NO_WAIT } from "./time";
