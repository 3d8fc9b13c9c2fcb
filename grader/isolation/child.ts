// The sandboxed process: it runs one job at a time, each in a compartment of its own.
import "./linked-packages";
// The lockdown comes before the checker, so that it sees the same built-ins as the answers.
import "./lockdown";
import { replayJob, runJob, unfoldJob } from "../../checker";
import type { Host } from "../../checker/job";
import { running } from "../../checker/runtime/bulk";
import { globals } from "../../checker/runtime/globals";
import { allIntrinsics } from "../../checker/runtime/heap";
import { clipped } from "./clip";
import { freshEvaluator } from "./compartment";
import { interruptibly } from "./interruptible";
import { enforceMemoryLimit, limitMemory } from "./memory";
import type { Progress, Reply, Request } from "./messages";

const PROGRESS_INTERVAL_MS = 100;
const parentId = process.ppid;
let lastProgressAt = 0;

// Every job is handed these same objects, so none may be able to leave a mark on them.
harden([globals(), allIntrinsics()]);

function send(reply: Reply): void {
  process.send?.(reply);
}

function onProgress(progress: Progress): void {
  enforceMemoryLimit();
  if (Date.now() - lastProgressAt < PROGRESS_INTERVAL_MS) return;
  lastProgressAt = Date.now();
  // A search never returns to the event loop, so it would not hear that the grader was killed.
  if (process.ppid !== parentId) process.exit(1);
  send({ type: "progress", progress });
}

function answer({ job, token, unfold }: Request): object {
  const host: Host = { evaluate: freshEvaluator(), onProgress };
  if (unfold) return unfoldJob(job, host);
  return token === undefined ? runJob(job, host) : replayJob(job, token, host);
}

process.on("message", (request: Request) => {
  limitMemory(request.memoryMb);
  try {
    const value = interruptibly(() => answer(request), request.timeoutMs);
    if (value) send({ type: "done", value: clipped(value) });
    else send({ type: "watchdog", row: running.answer?.row() });
  } catch (error) {
    send({ type: "fault", message: error instanceof Error ? error.message : "unknown error" });
  }
});
