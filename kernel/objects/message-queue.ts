import { currentKernel } from "../current";
import { checkArgument } from "../errors";
import { KernelObject, List, modelAs, set } from "../model";
import { KeepResult, type ThreadModel, Waitable } from "../thread";
import { checkTimeout, FOREVER, NO_WAIT } from "../time";
import { grantedToMaker } from "../user-mode";

/** Its waiters are readers while it is empty, and writers while it is full. */
class MessageQueueModel extends Waitable {
  readonly messages: List<unknown> = List.empty;

  constructor(readonly capacity: number) {
    super();
  }

  get type(): string {
    return "MessageQueue";
  }
}

/** A blocked writer keeps only a pointer. The reader that makes room copies the message. */
class Offering extends KeepResult {
  constructor(readonly message: unknown) {
    super();
  }
}

function queueModel(queue: unknown): MessageQueueModel {
  return modelAs(queue, MessageQueueModel, "a MessageQueue");
}

/** As C copies a struct: one level deep. An instance of a class counts as a pointer. */
function copyOf<T>(message: T): T {
  if (typeof message !== "object" || message === null) return message;
  const prototype: unknown = Object.getPrototypeOf(message);
  const isArray = prototype === Array.prototype || ArrayBuffer.isView(message);
  if (!isArray && prototype !== Object.prototype) return message;
  currentKernel().config.read(message);
  return (isArray ? (message as unknown[]).slice() : { ...message }) as T;
}

/**
 * A bounded queue of messages, first in, first out. A message that is an array or a plain object
 * is copied, one level deep, when there is room for it. An interrupt handler may `put` and `get`
 * only with `NO_WAIT`.
 */
export class MessageQueue<T = number> extends KernelObject {
  /** It holds up to `capacity` messages. */
  constructor(capacity: number) {
    checkArgument(
      Number.isInteger(capacity) && capacity >= 1,
      "A MessageQueue needs a whole capacity of at least 1.",
    );
    super(grantedToMaker(new MessageQueueModel(capacity)));
  }

  /** Waits for room, and adds `message`. Returns `false` if `timeout` ticks pass first, or on a purge. */
  put(message: T, timeout: number = FOREVER): boolean {
    const kernel = currentKernel();
    const model = queueModel(this);
    checkTimeout(timeout);
    checkArgument(
      message !== undefined,
      "`undefined` cannot be a message: it means that there is none.",
    );
    if (timeout !== NO_WAIT) kernel.assertNotInHandler("MessageQueue.put() without NO_WAIT");
    if (model.messages.items.length === model.capacity) {
      return timeout !== NO_WAIT && kernel.block(model, timeout, false, new Offering(message));
    }
    const copy = copyOf(message);
    if (!kernel.wakeFirst(model, copy)) set(model, "messages", model.messages.with(copy));
    return true;
  }

  /** Waits for the oldest message, and takes it. Only a purge makes it return `undefined`. */
  get(): T;
  /** Waits for the oldest message, and takes it. Returns `undefined` if `timeout` ticks pass first. */
  get(timeout: number): T | undefined;
  get(timeout: number = FOREVER): T | undefined {
    const kernel = currentKernel();
    const model = queueModel(this);
    checkTimeout(timeout);
    if (timeout !== NO_WAIT) kernel.assertNotInHandler("MessageQueue.get() without NO_WAIT");
    const [oldest, ...rest] = model.messages.items;
    if (oldest === undefined)
      return timeout === NO_WAIT ? undefined : kernel.block(model, timeout, undefined);
    const writer: ThreadModel | undefined = model.waiters.items[0];
    if (writer) rest.push(copyOf((writer.continuation as Offering).message));
    kernel.wakeFirst(model, true);
    set(model, "messages", new List(rest));
    return oldest as T;
  }

  /** Returns the oldest message and leaves it there, or `undefined` if there is none. */
  peek(): T | undefined {
    return copyOf(queueModel(this).messages.items[0] as T | undefined);
  }

  /** Throws every message away. Every waiting `put` and `get` fails. */
  purge(): void {
    const model = queueModel(this);
    set(model, "messages", List.empty);
    for (const thread of model.waiters.items) currentKernel().timeOut(thread);
  }

  /** The number of messages in it. */
  count(): number {
    return queueModel(this).messages.items.length;
  }
}
