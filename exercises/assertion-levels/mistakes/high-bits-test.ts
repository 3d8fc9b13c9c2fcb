// The range test looks at 32 bits only.
// @caught-by one-slot assertion
import { buildAssert, debugAssert } from "racelab";

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

buildAssert(
  CONFIG_TX_SLOTS >= 1 &&
    CONFIG_TX_SLOTS % 1 === 0 &&
    (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0,
  "the slots must be a power of two",
);

export class Transmitter {
  private readonly waiting: number[] = [];

  constructor(private readonly uart: Uart) {
    const on = uart.powerOn();
    debugAssert(on, "no power");
    debugAssert(uart.selfTest(), "self test failed");
  }

  queue(byte: number): boolean {
    debugAssert((byte & ~0xff) === 0 && Number.isInteger(byte), "not a byte");
    if (this.waiting.length >= CONFIG_TX_SLOTS) return false;
    this.waiting.push(byte);
    return true;
  }

  flush(): void {
    for (const byte of this.waiting.splice(0)) {
      const ok = this.uart.write(byte);
      debugAssert(ok, "write failed");
    }
  }
}
