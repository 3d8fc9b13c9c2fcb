// The sandboxed process: it runs one job at a time, each in a compartment of its own.
// The lockdown comes first, so that the checker sees the same built-ins as the answers.
import "./lockdown";
import { replayJob, runJob, unfoldJob } from "../../checker";
import type { Host } from "../../checker/job";
import { freshEvaluator } from "./compartment";
import type { Progress, Reply, Request } from "./messages";

const PROGRESS_INTERVAL_MS = 100;
const parentId = process.ppid;
let lastProgressAt = 0;

function send(reply: Reply): void {
  process.send?.(reply);
}

function onProgress(progress: Progress): void {
  if (Date.now() - lastProgressAt < PROGRESS_INTERVAL_MS) return;
  lastProgressAt = Date.now();
  // A search never returns to the event loop, so it would not hear that the grader was killed.
  if (process.ppid !== parentId) process.exit(1);
  send({ type: "progress", progress });
}

process.on("message", ({ job, token, unfold }: Request) => {
  try {
    const host: Host = { evaluate: freshEvaluator(), onProgress };
    if (unfold) return send({ type: "done", value: unfoldJob(job, host) });
    const value = token === undefined ? runJob(job, host) : replayJob(job, token, host);
    send({ type: "done", value });
  } catch (error) {
    send({ type: "fault", message: error instanceof Error ? error.message : "unknown error" });
  }
});
