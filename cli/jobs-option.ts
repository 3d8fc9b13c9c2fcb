import { InvalidArgumentError } from "commander";

/** The value of `--jobs`. */
export function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, 1 or more.");
}
