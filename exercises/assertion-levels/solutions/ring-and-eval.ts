// A ring with masked indexes, the eval form of assertion, and the build assertion inside a method.
import { buildAssert, debugAssert, debugAssertEval } from "racelab";

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

const MASK = CONFIG_TX_SLOTS - 1;
const isPowerOfTwo = (n: number): boolean => Number.isInteger(Math.log2(n));

export class Transmitter {
  private readonly ring = new Uint8Array(CONFIG_TX_SLOTS);
  private head = 0;
  private tail = 0;

  constructor(private readonly uart: Uart) {
    let ok: boolean;
    debugAssertEval(uart.powerOn(), (ok = uart.powerOn() && uart.selfTest()), ok);
  }

  queue(byte: number): boolean {
    buildAssert(isPowerOfTwo(CONFIG_TX_SLOTS), "the mask needs a power of two");
    debugAssert((byte & 0xff) === byte);
    if (this.tail - this.head > MASK) return false;
    this.ring[this.tail++ & MASK] = byte;
    return true;
  }

  flush(): void {
    while (this.head < this.tail) {
      if (!this.uart.write(this.ring[this.head++ & MASK])) debugAssert(false, "the write failed");
    }
  }
}
