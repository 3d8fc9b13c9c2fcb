// expect: passed
// options: { "cpus": 1 }
// On one CPU, neither of two handlers with the same priority can interrupt the other.
import { interrupt } from "racelab";

const device = { last: 0 };

export function main(): void {
  interrupt(() => (device.last = 1));
  interrupt(() => (device.last = 2));
}
