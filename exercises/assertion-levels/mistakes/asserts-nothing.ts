// Does the work, and notices no bug.
// @caught-by catches assertion
// @caught-by refuses-6 wrong-result

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

export class Transmitter {
  private readonly waiting: number[] = [];

  constructor(private readonly uart: Uart) {
    uart.powerOn();
  }

  queue(byte: number): boolean {
    if (this.waiting.length === CONFIG_TX_SLOTS) return false;
    this.waiting.push(byte);
    return true;
  }

  flush(): void {
    for (const byte of this.waiting.splice(0)) {
      this.uart.write(byte);
    }
  }
}
