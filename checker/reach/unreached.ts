import type * as ES from "estree";
import { parseTypeScript } from "../compile/parse";
import type { Host, Job } from "../job";
import type { StatementPlace, Verdict } from "../verdict";
import { statementsOf } from "./statements";

/** An answer meets its checks one after another, so the latest is the one worth keeping. */
let latest: { text: string; places: StatementPlace[] } | undefined;

/** Runs a job with marks of its own. A check's verdict then lists the statements that never ran. */
export function withReach(job: Job, host: Host, run: (job: Job, host: Host) => Verdict): Verdict {
  const { text } = job.source;
  if (latest?.text !== text) latest = { text, places: placesIn(text) };
  const { places } = latest;
  const reached = new Uint8Array(places.length);
  const verdict = run(job, { ...host, reached });
  if (!job.scenario) return verdict;
  return { ...verdict, unreached: places.filter((_, index) => !reached[index]) };
}

function placesIn(text: string): StatementPlace[] {
  let previous: StatementPlace | undefined;
  return [...statementsOf(parseTypeScript(text)).keys()].map(({ loc }) => {
    const { start, end } = loc as ES.SourceLocation;
    const nth = previous?.row === start.line ? previous.nth + 1 : 0;
    return (previous = { row: start.line, lastRow: end.line, nth });
  });
}
