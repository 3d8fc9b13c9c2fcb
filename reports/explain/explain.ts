import type { ViolationKind } from "../../checker/verdict";
import { acrossAwait, endlessAwait } from "./awaits";
import { lastMoments, recentEvents } from "./events";
import { priorityInversion } from "./inversion";
import { dataRace, lostUpdate, outOfDate, staleTest } from "./shared-data";
import type { Explainer, Run, Sentence } from "./story";
import { blockedForGood, circularWait, endlessCycle, neverReleased } from "./stuck";
import { barging, leftAsleep, spuriousWakeup } from "./wakeups";

const WRONG_OUTCOME = [
  acrossAwait,
  spuriousWakeup,
  barging,
  lostUpdate,
  staleTest,
  circularWait,
  neverReleased,
  leftAsleep,
  priorityInversion,
  outOfDate,
  recentEvents,
];

/** For each kind of violation, the stories that may lie behind it. The first that fits is told. */
const EXPLAINERS: Record<ViolationKind, Explainer[]> = {
  assertion: WRONG_OUTCOME,
  "wrong-result": WRONG_OUTCOME,
  "not-linearizable": WRONG_OUTCOME,
  "data-race": [dataRace],
  deadlock: [endlessAwait, circularWait, neverReleased, lostUpdate, blockedForGood],
  livelock: [endlessCycle],
  starvation: [endlessCycle, priorityInversion, blockedForGood],
  "busy-wait": [endlessCycle],
  fatal: [lastMoments],
  exception: [spuriousWakeup, barging, lastMoments],
  forbidden: [],
  limit: [],
  compile: [],
};

/** A few sentences that say what went wrong. Each states only what the trace shows. */
export function explain(kind: ViolationKind, run: Run): Sentence[] {
  for (const explainer of EXPLAINERS[kind] ?? []) {
    const story = explainer(run);
    if (story !== undefined) return story;
  }
  return [];
}
