import { configure, expectHalt, FatalReason } from "racelab";
import { fail, label, type Given } from "racelab/checks";

interface Transmitter {
  queue(byte: number): unknown;
  flush(): void;
}

class Uart {
  powerOns = 0;
  /** What `flush` has written so far. Undefined outside it. */
  written?: unknown[];
  /** Which write of this flush returns false, from 0. */
  failsAt = -1;
  /** Every write of this flush fails. */
  isDead = false;

  constructor(
    private readonly level: number,
    private readonly fault: string,
  ) {}

  powerOn(): boolean {
    if (++this.powerOns > 1) fail("assertion", "powerOn() was called twice.");
    return this.fault !== "power";
  }

  selfTest(): boolean {
    // A sound UART lets this pass, so that it costs only the check that is about cost.
    if (this.level === 0 && this.fault !== "none")
      fail("assertion", "The slow selfTest() was called with assertions off.");
    if (this.powerOns === 0) fail("assertion", "selfTest() was called before powerOn().");
    if (this.fault === "power")
      fail("assertion", "selfTest() was called, although powerOn() had returned false.");
    return this.fault !== "selfTest";
  }

  write(byte: number): boolean {
    if (!this.written) fail("assertion", "A byte was written outside flush().");
    return this.written.push(byte) - 1 !== this.failsAt && !this.isDead;
  }
}

function listed(bytes: unknown[]): string {
  const shown = bytes.slice(0, 12).map(String).join(", ");
  return bytes.length > 12 ? `${bytes.length} bytes, [${shown}, …]` : `[${shown}]`;
}

/** A transmitter on its UART. A bug must be a panic with assertions on, and pass with them off. */
export class Port {
  private readonly uart: Uart;
  private readonly transmitter: Transmitter;
  private readonly slots: number;
  private readonly level: number;
  private waiting: number[] = [];

  constructor(Transmitter: new (uart: Uart) => Transmitter, setup: Given, name: string) {
    const { slots, level, fault } = setup;
    configure({ assertLevel: level });
    this.slots = slots;
    this.level = level;
    this.uart = label(new Uart(level, fault), "uart");
    const bugs: Given = { power: "powerOn() returned false", selfTest: "selfTest() would fail" };
    this.transmitter = this.withBug(bugs[fault], () => label(new Transmitter(this.uart), name));
    if (this.uart.powerOns === 0) this.blame("the constructor did not call powerOn()");
  }

  queue(byte: number): void {
    const used = this.waiting.length;
    const fits = used < this.slots;
    if (this.transmitter.queue(byte) !== fits)
      this.blame(
        `queue(${byte}) should return ${fits}, as ${used} of ${this.slots} slots are in use`,
      );
    if (fits) this.waiting.push(byte);
  }

  queueNonByte(value: number): void {
    this.withBug(`queue(${value}) was called`, () => this.transmitter.queue(value));
  }

  /** `failing` counts, from 1, to the write that returns false. */
  flush(failing = 0): void {
    const { uart, waiting } = this;
    const written: unknown[] = [];
    uart.written = written;
    uart.failsAt = failing - 1;
    const fails = uart.failsAt >= 0 && uart.failsAt < waiting.length;
    const bug = fails ? `write(${waiting[uart.failsAt]}) returned false` : undefined;
    this.withBug(bug, () => this.transmitter.flush());
    if (written.length !== waiting.length || waiting.some((byte, at) => byte !== written[at]))
      this.blame(`flush() should write ${listed(waiting)}, but wrote ${listed(written)}`);
    uart.written = undefined;
    uart.failsAt = -1;
    this.waiting = [];
  }

  deadFlush(): void {
    this.uart.isDead = true;
    this.flush(1);
    this.uart.isDead = false;
  }

  private withBug<T>(bug: string | undefined, call: () => T): T {
    if (bug === undefined || this.level === 0) return call();
    expectHalt((reason) => {
      if (reason !== FatalReason.KERNEL_PANIC)
        this.blame(`${bug}, and the system halted with the reason ${reason}, not with a panic`);
    });
    call();
    return this.blame(`${bug}, and no assertion failed`);
  }

  private blame(what: string): never {
    fail("assertion", `With assertions ${this.level === 0 ? "off" : "on"}, ${what}.`);
  }
}
