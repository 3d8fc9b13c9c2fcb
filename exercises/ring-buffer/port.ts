import { interrupt } from "racelab";
import { fail, label, note } from "racelab/checks";

interface Receiver {
  onByte(byte: number): boolean;
  read(timeout: number): number | undefined;
}

export type ReceiverClass = new (capacity: number) => Receiver;

/** Sends a receiver bytes that count upwards, and judges what it does with them. */
export class Port {
  /** The bytes that no read() has returned, oldest first. One counts from the start of onByte(). */
  readonly unread: number[] = [];
  private readonly receiver: Receiver;
  private inHandler = false;
  private reading = false;

  constructor(
    Receiver: ReceiverClass,
    private readonly capacity: number,
    private next = 0,
    name = "receiver",
  ) {
    this.receiver = label(new Receiver(capacity), name);
    note(`the ${name}'s capacity is ${capacity}`);
  }

  /** Lets `bytes` bytes arrive, each at any moment. */
  send(bytes: number): void {
    interrupt(() => this.handle(), { name: "handler", times: bytes });
  }

  read(timeout: number): number | undefined {
    const [stored] = this.unread.filter((byte) => !this.inHandler || byte < this.next - 1);
    this.reading = true;
    const byte = this.receiver.read(timeout);
    this.reading = false;
    if (byte === undefined) {
      if (stored === undefined) return undefined;
      fail("assertion", `read() returned undefined, although byte ${stored} was waiting.`);
    }
    const oldest = this.unread.shift();
    if (byte === oldest) return byte;
    const found = typeof byte === "number" || byte === null ? byte : `a ${typeof byte}`;
    const wanted = oldest === undefined ? "no byte was waiting" : `byte ${oldest} was next`;
    fail("assertion", `read() returned ${found} when ${wanted}.`);
  }

  drain(timeout: number): void {
    while (this.unread.length > 0) this.read(timeout);
  }

  private handle(): void {
    const byte = this.next++;
    const before = this.unread.push(byte) - 1;
    this.inHandler = true;
    note(`byte ${byte} arrives`);
    const stored = this.receiver.onByte(byte);
    this.inHandler = false;
    if (typeof stored !== "boolean") fail("assertion", "onByte() must return true or false.");
    if (stored) {
      // A read() that has not returned may already have made room.
      if (this.unread.length <= this.capacity + Number(this.reading)) return;
      fail("assertion", `onByte(${byte}) returned true, although the buffer was full.`);
    }
    if (before < this.capacity) {
      fail(
        "assertion",
        `onByte(${byte}) returned false with ${before} of ${this.capacity} slots in use.`,
      );
    }
    if (this.unread.pop() !== byte) {
      fail("assertion", `onByte(${byte}) returned false, but read() has returned that byte.`);
    }
  }
}
