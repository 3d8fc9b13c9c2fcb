// expect: data-race
// Turning an error into text reads its message.
import { spawn } from "racelab";

const error = new Error("first");

export function main(): void {
  spawn(() => (error.message = "second"));
  console.log(String(error).length);
}
