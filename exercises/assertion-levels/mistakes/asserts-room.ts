// Treats a full queue as a bug.
// @caught-by catches fatal
// @slip
import { buildAssert, debugAssert } from "racelab";

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0);

export class Transmitter {
  private readonly waiting: number[] = [];

  constructor(private readonly uart: Uart) {
    const powered = uart.powerOn();
    debugAssert(powered, "no power");
    debugAssert(uart.selfTest(), "the self-test failed");
  }

  queue(byte: number): boolean {
    debugAssert(Number.isInteger(byte) && byte >= 0 && byte <= 255, "not a byte");
    debugAssert(this.waiting.length < CONFIG_TX_SLOTS);
    this.waiting.push(byte);
    return true;
  }

  flush(): void {
    for (const byte of this.waiting.splice(0)) {
      const written = this.uart.write(byte);
      debugAssert(written, "the write failed");
    }
  }
}
