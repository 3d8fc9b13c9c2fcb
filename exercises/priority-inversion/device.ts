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

/** A device like that of `Hardware`, as a student would write it. */
export const DEVICE_CODE = [
  "let memory: number[] = [], onBus = false;",
  "const compute = (ticks: number) => { while (ticks--) busyWait(1); };",
  "const useBus = (ticks: number) => { assert(!onBus); onBus = true; compute(ticks); onBus = false; };",
  "const device = {",
  "  store(sample: number) { useBus(2); memory.push(sample); },",
  "  load() { useBus(4); return memory.splice(0); },",
  '  send(samples: number[]) { compute(30); console.log("sent", samples); },',
  "};",
];

/** The device for an answer, and what has been done with it. */
export class Hardware {
  /** The sample of the record() in progress, until it is stored. */
  toStore: number | undefined;
  /** Recorded, and not yet sent. */
  readonly unsent: number[] = [];
  /** Those of `unsent` that the upload() in progress has to send. */
  toSend: number[] = [];
  private memory: number[] = [];
  private onBus: string | undefined;

  readonly device: Device = {
    store: (sample) => {
      this.useBus(`store(${sample})`, 2);
      this.memory.push(sample);
      if (sample !== this.toStore) return;
      this.toStore = undefined;
      this.unsent.push(sample);
    },
    load: () => {
      this.useBus("load()", 4);
      const samples = this.memory;
      this.memory = [];
      return samples;
    },
    send: (samples) => {
      note("send() starts");
      compute(30, 15);
      for (const sample of samples) {
        if (!remove(this.unsent, sample))
          fail("assertion", `The sample ${sample} is sent more often than it was recorded.`);
        remove(this.toSend, sample);
      }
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

function remove(samples: number[], sample: number): boolean {
  const at = samples.indexOf(sample);
  if (at >= 0) samples.splice(at, 1);
  return at >= 0;
}
