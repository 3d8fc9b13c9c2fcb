import { spawn } from "racelab";

let reading = 0;

export function main(): void {
  spawn(() => (reading = 7), { name: "sensor" });
  spawn(() => console.log(reading), { name: "display" });
}
