import { replayJob } from "../../checker";
import { CLASSICS } from "./classics";
import { explore, host, jobOf } from "./support";

test.each(CLASSICS.map(([name, kind, text, options = {}]) => ({ name, kind, text, options })))(
  "$name: $kind",
  ({ kind, text, options }) => {
    const { status, coverage, violation } = explore(text, options);
    expect(violation?.kind ?? status).toBe(kind);
    if (!violation) return expect(coverage).toBe("exhaustive");
    const again = replayJob(jobOf(text, options), violation.replay, host);
    expect(again).toMatchObject({ diverged: false, violation });
  },
);
