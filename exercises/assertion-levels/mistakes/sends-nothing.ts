// Refuses every size but one, and every byte.
// @junk
// @caught-by on assertion
import { buildAssert } from "racelab";

const CONFIG_TX_SLOTS: number = 8;
buildAssert(CONFIG_TX_SLOTS === 8);

export class Transmitter {
  constructor(uart: { powerOn(): boolean }) {
    uart.powerOn();
  }

  queue(): boolean {
    return CONFIG_TX_SLOTS < 0;
  }

  flush(): void {}
}
