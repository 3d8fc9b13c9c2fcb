import { buildAssert, debugAssert } from "racelab";

const CONFIG_TX_SLOTS: number = 8;

interface Uart {
  powerOn(): boolean;
  selfTest(): boolean;
  write(byte: number): boolean;
}

class Transmitter {
  private readonly waiting: number[] = [];

  constructor(private readonly uart: Uart) {}

  queue(byte: number): boolean {
    return this.waiting.length < CONFIG_TX_SLOTS;
  }

  flush(): void {}
}
