import { Sandbox, type Limits } from "../grader/sandbox";

/** A user's own exploration may be as long as it likes, so long as it makes progress. */
const LIMITS: Record<string, Partial<Limits>> = {
  check: {},
  replay: {},
  explore: { heapMb: 4096, totalMs: Infinity },
};

let sandbox: Sandbox | undefined;

/** The one sandbox of a command that works on one file. It ends with the process. */
export function sandboxFor(command: string): Sandbox {
  return (sandbox ??= new Sandbox(LIMITS[command]));
}

export function startSandboxEarly([command]: string[]): void {
  if (Object.hasOwn(LIMITS, command)) sandboxFor(command);
}
