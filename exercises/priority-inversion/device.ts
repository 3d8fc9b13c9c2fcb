import { busyWait } from "racelab";
import { fail, note } from "racelab/checks";

export interface Device {
  store(sample: number): void;
  load(): number[];
  send(samples: number[]): void;
}

/** Uses the processor. Time for which the thread is preempted does not count. */
export function compute(ticks: number, slice = 1): void {
  for (let done = 0; done < ticks; done += slice) busyWait(slice);
}

/** The device for an answer, and what has been done with it. */
export class Hardware {
  stored: number[] = [];
  readonly sent: number[] = [];
  private onBus: string | undefined;

  readonly device: Device = {
    store: (sample) => {
      this.useBus(`store(${sample})`, 2);
      this.stored.push(sample);
    },
    load: () => {
      this.useBus("load()", 4);
      const samples = this.stored;
      this.stored = [];
      return samples;
    },
    send: (samples) => {
      note("send() starts");
      compute(30, 15);
      this.sent.push(...samples);
    },
  };

  private useBus(call: string, ticks: number): void {
    if (this.onBus) fail("assertion", `${call} starts while ${this.onBus} is using the bus.`);
    note(`${call} starts`);
    this.onBus = call;
    compute(ticks);
    this.onBus = undefined;
  }
}
