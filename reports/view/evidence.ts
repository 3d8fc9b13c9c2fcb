import type { Evidence } from "../../checker/verdict";

export type EvidenceView =
  | { type: "text"; title?: string; text: string }
  | { type: "client"; title: string; lines: string[] }
  | {
      type: "table";
      title: string;
      columns: string[];
      rows: string[][];
      caption?: string;
      conflict?: Conflict;
    }
  /** Times are ranks from 0 to `length`: only their order means anything. */
  | { type: "timeline"; title: string; length: number; calls: TimelineCall[] };

export interface TimelineCall {
  thread: string;
  text: string;
  start: number;
  end: number;
}

export function viewEvidence(evidence: Evidence): EvidenceView {
  switch (evidence.type) {
    case "text":
    case "table":
      return evidence;
    case "client":
      return {
        type: "client",
        title: "The smallest client that fails",
        lines: evidence.code.trimEnd().split(/\r?\n/),
      };
    case "history":
      return viewHistory(evidence.calls);
    case "implication-graph":
      return viewConflict(evidence);
  }
}

/** A client comes before its schedule, and all other evidence after it. */
export function isClient({ type }: EvidenceView): boolean {
  return type === "client";
}

function viewHistory(calls: TimelineCall[]): EvidenceView {
  const times = [...new Set(calls.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  return {
    type: "timeline",
    title: "The calls, from start to return",
    length: times.length,
    calls: calls
      .map((call) => ({
        ...call,
        start: times.indexOf(call.start),
        end: times.indexOf(call.end) + 1,
      }))
      .sort((a, b) => a.start - b.start),
  };
}

type Conflict = Extract<Evidence, { type: "implication-graph" }>;

/** As the student's solver sees it: DIMACS literals in an array. */
function clause(literals: number[]): string {
  return `[${literals.join(", ")}]`;
}

/** The assignments that led to the conflict, with each run of irrelevant levels in one row. */
function viewConflict(evidence: Conflict): EvidenceView {
  const { assignments, conflict, learnt, jump } = evidence;
  const involved = new Set(conflict.map(Math.abs));
  for (const { literal, reason } of assignments.toReversed()) {
    if (involved.has(Math.abs(literal))) reason?.forEach((cause) => involved.add(Math.abs(cause)));
  }
  const rows: string[][] = [];
  let bystanders: Conflict["assignments"] = [];
  const flush = (): void => {
    if (bystanders.length === 0) return;
    const [from, to] = [bystanders[0].level, bystanders[bystanders.length - 1].level];
    const names = bystanders.map((each) => `${each.literal}`);
    const listed = names.length > 4 ? [...names.slice(0, 2), "…", ...names.slice(-1)] : names;
    rows.push([
      from === to ? `${from}` : `${from}–${to}`,
      listed.join(", "),
      "no part in the conflict",
    ]);
    bystanders = [];
  };
  for (const assignment of assignments) {
    if (!involved.has(Math.abs(assignment.literal))) {
      bystanders.push(assignment);
      continue;
    }
    flush();
    const why = assignment.reason ? `forced by ${clause(assignment.reason)}` : "decided";
    rows.push([`${assignment.level}`, `${assignment.literal}`, why]);
  }
  flush();
  rows.push([`${jump.from}`, "conflict", `${clause(conflict)} is false`]);
  return {
    type: "table",
    title: "How the conflict came about",
    columns: ["Level", "Literal", "Why"],
    rows,
    conflict: evidence,
    caption: `This conflict teaches ${clause(learnt)}, which allows a jump from level ${jump.from} straight back to level ${jump.to}.`,
  };
}
