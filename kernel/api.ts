// Everything that a program can import. The checker finds kernel calls by reading this list.
export { FatalReason, KernelError } from "./errors";
export { assert, choose } from "./objects/adversary";
export { buildAssert, debugAssert, debugAssertEval } from "./objects/assertions";
export { Atomic } from "./objects/atomic";
export {
  defineInit,
  defineThread,
  type InitOptions,
  type StaticThreadOptions,
} from "./objects/boot";
export { Condition } from "./objects/condition";
export { type Configuration, configure } from "./objects/configure";
export { EventFlags, type EventWaitOptions } from "./objects/event-flags";
export {
  expectHalt,
  type FatalError,
  haltSystem,
  oops,
  panic,
  raiseFatalError,
  setFatalErrorHandler,
} from "./objects/fatal-errors";
export { FreeRtosMutex } from "./objects/freertos-mutex";
export { FreeRtosBinarySemaphore } from "./objects/freertos-semaphore";
export {
  connectIrq,
  disableIrq,
  enableIrq,
  interrupt,
  type InterruptOptions,
  isInIsr,
  isIrqEnabled,
  raiseIrq,
} from "./objects/interrupts";
export { MessageQueue } from "./objects/message-queue";
export { Mutex } from "./objects/mutex";
export {
  busyWait,
  lockScheduler,
  settle,
  sleep,
  unlockScheduler,
  uptime,
  yieldNow,
} from "./objects/scheduling";
export { Section, type SectionOptions } from "./objects/section";
export { Semaphore } from "./objects/semaphore";
export { type IrqKey, irqLock, irqUnlock, Spinlock } from "./objects/spinlock";
export { stackBuffer, stackSpace } from "./objects/stacks";
export { currentThread, spawn, type SpawnOptions, type Thread } from "./objects/threads";
export { Timer } from "./objects/timer";
export { type Submission, Work, type WorkStatus } from "./objects/work";
export { WorkQueue } from "./objects/work-queue";
export { FOREVER, NO_WAIT } from "./time";
