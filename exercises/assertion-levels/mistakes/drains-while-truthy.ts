// "while (byte = shift())" stops at a byte of 0, which is lost, and leaves the rest waiting.
// @slip
// @caught-by other-size assertion
import { buildAssert, debugAssert } from "racelab";

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

buildAssert(CONFIG_TX_SLOTS > 0 && (CONFIG_TX_SLOTS & (CONFIG_TX_SLOTS - 1)) === 0);

export class Transmitter {
  private waiting: number[] = [];

  constructor(private readonly uart: Uart) {
    const on = uart.powerOn();
    debugAssert(on);
    debugAssert(uart.selfTest());
  }

  queue(byte: number): boolean {
    debugAssert(Number.isInteger(byte) && byte >= 0 && byte <= 255);
    return this.waiting.length < CONFIG_TX_SLOTS && this.waiting.push(byte) > 0;
  }

  flush(): void {
    let b: number | undefined;
    while ((b = this.waiting.shift())) {
      const ok = this.uart.write(b);
      debugAssert(ok);
    }
  }
}
