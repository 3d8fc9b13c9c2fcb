import { choose, configure, expectHalt, FatalReason } from "racelab";
import { fail, label } from "racelab/checks";

type Level = 0 | 1 | 2;

/** A call of the UART that returns false, or else a number that is no byte. */
type Bug = "power" | "self-test" | "first-write" | "last-write" | number;

type TransmitterClass = new (uart: Uart) => { queue(byte: number): boolean; flush(): void };

const BUGS_IN_WORDS = {
  power: "powerOn() returned false",
  "self-test": "selfTest() would return false",
  "first-write": "the first write() returned false",
  "last-write": "the last write() returned false",
};

class Uart {
  written: number[] = [];
  powerOns = 0;

  constructor(
    private readonly level: Level,
    private readonly bug?: Bug,
  ) {}

  powerOn(): boolean {
    this.powerOns++;
    return this.bug !== "power";
  }

  selfTest(): boolean {
    // It costs only the check that is about cost.
    if (this.level === 0 && this.bug !== undefined)
      fail("assertion", "The slow selfTest() was called with assertions off.");
    if (this.powerOns === 0) fail("assertion", "selfTest() was called before powerOn().");
    return this.bug !== "self-test";
  }

  write(byte: number): boolean {
    const count = this.written.push(byte);
    return this.bug !== (count === 1 ? "first-write" : "last-write");
  }
}

/** Flushes nothing, then a few bytes, then twice more bytes than fit. */
export function sends(Transmitter: TransmitterClass, level: Level, slots: number): void {
  configure({ assertLevel: level });
  const uart = label(new Uart(level), "uart");
  const transmitter = label(new Transmitter(uart), "transmitter");
  const when = `With assertions ${level === 0 ? "off" : "on"}`;
  if (uart.powerOns !== 1)
    fail(
      "assertion",
      `${when}, the constructor called powerOn() ${uart.powerOns} times, and not once.`,
    );

  let next = 254;
  for (const count of [0, 3, slots + 1, slots + 2, 0]) {
    const stored: number[] = [];
    uart.written = [];
    for (let i = 0; i < count; i++) {
      const byte = next++ % 256;
      const fits = stored.length < slots;
      if (transmitter.queue(byte) !== fits)
        fail(
          "assertion",
          `${when}, and ${stored.length} of ${slots} slots in use, queue(${byte}) should return ${fits}.`,
        );
      if (fits) stored.push(byte);
    }
    if (uart.written.length > 0) fail("assertion", `${when}, a byte was written before flush().`);
    transmitter.flush();
    if (uart.written.length !== stored.length || stored.some((b, i) => b !== uart.written[i]))
      fail(
        "assertion",
        `${when}, flush() should write [${stored.join(", ")}], but wrote [${uart.written.map(String).join(", ")}].`,
      );
  }
}

/** One of the bugs happens. It must be a panic with assertions on, and go unnoticed with them off. */
export function bugs(Transmitter: TransmitterClass, level: Level, slots: number, all: Bug[]): void {
  configure({ assertLevel: level });
  const bug = all[choose(all.length)];
  const what = typeof bug === "number" ? `queue(${bug}) was called` : BUGS_IN_WORDS[bug];
  expectHalt((reason) => {
    if (level === 0) fail("assertion", `With assertions off, ${what}, and the system halted.`);
    if (reason !== FatalReason.KERNEL_PANIC)
      fail(
        "assertion",
        `When ${what}, the system halted with the reason ${reason}, and not with a panic.`,
      );
  });
  const uart = label(new Uart(level, bug), "uart");
  const transmitter = label(new Transmitter(uart), "transmitter");
  if (typeof bug === "number") {
    const waiting = choose(2) * slots;
    for (let i = 0; i < waiting; i++) transmitter.queue(i);
    transmitter.queue(bug);
  } else {
    transmitter.queue(1);
    transmitter.queue(2);
    transmitter.flush();
    if (level === 0 && uart.written.join() !== "1,2")
      fail(
        "assertion",
        `With assertions off, ${what}. flush() should still write [1, 2], but wrote [${uart.written.map(String).join(", ")}].`,
      );
  }
  if (level > 0) fail("assertion", `With assertions on, ${what}, and no assertion failed.`);
}
