// Lateness comes from a submission's own time stamp or flag. Nothing here reads the clock.
import { DateTime } from "luxon";
import type { Assignment, LatePolicy } from "../assignment";
import { showTime } from "../assignment/dates";
import type { Submission } from "../submission";

export interface Lateness {
  /** Each day or part of one counts. 0 where it is excused. */
  days: number;
  /** A whole sentence. */
  account: string;
  /** Why a person should confirm the penalty. */
  doubt?: string;
}

const MINUTE = 60_000;

export function percentOff(days: number, policy?: LatePolicy): number {
  if (!policy || days === 0) return 0;
  return Math.min(policy.maxPercent, policy.percent + policy.percentPerDay * days);
}

export function countDays(days: number): string {
  return `${days} day${days === 1 ? "" : "s"}`;
}

function fromFlag(policy: LatePolicy | undefined, hasExtension: boolean): Lateness {
  const account = "Marked late by Canvas.";
  const unknown = "Canvas marks it late and gives no time, so";
  if (hasExtension) {
    const doubt = policy && `${unknown} its extension was taken to cover it.`;
    return { days: 0, account: `${account} You have an extension.`, doubt };
  }
  const depends =
    percentOff(1, policy) < percentOff(1e6, policy) || (policy?.graceMinutes ?? 0) > 0;
  return { days: 1, account, doubt: depends ? `${unknown} it counts as 1 day late.` : undefined };
}

/** Undefined if it is on time, or if nothing says otherwise. */
export function latenessOf(
  { submittedAt, late }: Pick<Submission, "submittedAt" | "late">,
  { due: usual, timeZone: zone, late: policy }: Assignment,
  extension?: number,
): Lateness | undefined {
  const due = extension ?? usual;
  const stamp = DateTime.fromISO(submittedAt ?? "", { zone });
  if (!stamp.isValid || due === undefined) {
    return late ? fromFlag(policy, extension !== undefined) : undefined;
  }
  if (stamp.toMillis() <= due + (policy?.graceMinutes ?? 0) * MINUTE) return undefined;
  const days = Math.ceil(stamp.diff(DateTime.fromMillis(due, { zone }), "days").days);
  const which = extension === undefined ? "the due date" : "your extended due date";
  const account = `Handed in ${showTime(stamp.toMillis(), zone)}, after ${which} of ${showTime(due, zone)}.`;
  return { days, account };
}
