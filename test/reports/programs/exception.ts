import { spawn } from "racelab";

let job: { size: number } | undefined = { size: 3 };

function measure(): void {
  if (job !== undefined) {
    console.log(job.size);
  }
}

export function main(): void {
  spawn(measure, { name: "reader" });
  spawn(() => (job = undefined), { name: "cleaner" });
}
