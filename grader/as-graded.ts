import type { JobRunner } from "../exercises/verify";
import { AnswerFinder } from "./answers/find";
import type { Sandbox } from "./sandbox";

/**
 * Runs an author's own answer as a student's would be run: only the entry, and what it brings along.
 * A solution that leans on a statement which grading leaves out then fails for its author too.
 */
export function asGraded(sandbox: Pick<Sandbox, "run">): JobRunner {
  return (job) => {
    if (!job.scenario) return sandbox.run(job);
    const cells = [{ type: "code" as const, source: job.source.text }];
    const wanted = { id: job.scenario.id.split(".")[0], entry: job.scenario.entry, starter: "" };
    const found = new AnswerFinder([{ name: "answer.ts", cells }]).find(wanted);
    // The checker reports a missing entry or a syntax error by itself.
    if (found.status !== "answered" || found.violation) return sandbox.run(job);
    const { text, origins } = found.source;
    return sandbox.run({ ...job, source: { text, origins } });
  };
}
