import type { Trace } from "../../checker/trace";
import type { Replay, Verdict, Violation, ViolationKind } from "../../checker/verdict";
import { explain } from "../explain/explain";
import { opening, Run } from "../explain/story";
import { describeClients } from "./clients";
import { viewEvidence, type EvidenceView } from "./evidence";
import { Listing, type CodeLine } from "./listing";
import { clipped, counted, plain, prose, type Phrase } from "./phrase";
import { viewSchedule, type ScheduleView } from "./schedule";

export type Tone = "pass" | "fail" | "open";

export const SYMBOLS: Record<Tone, string> = { pass: "✓", fail: "✗", open: "–" };

export interface VerdictView {
  tone: Tone;
  headline: string;
  detail?: string;
  violation?: ViolationView;
  /** A replayed schedule that breaks nothing. */
  schedule?: ScheduleView;
}

export interface ViolationView {
  kind: ViolationKind;
  label: string;
  message: Phrase;
  /** The line at fault, where no schedule shows it. */
  excerpt?: CodeLine;
  story: Phrase[];
  schedule?: ScheduleView;
  evidence: EvidenceView[];
  /** The command that runs the schedule again. */
  replay?: string;
  /** The same for a notebook, where `replay` is for a terminal. */
  replayCall?: string;
  /** The rows of the answer to mark in its listing, each with a word or two on why. */
  faults: { row: number; flag: string }[];
}

export interface Context {
  listing: Listing;
  /** The file that `racelab replay` should be given. */
  file?: string;
  /** The reader has a notebook, where a replay is a call with these options. */
  notebook?: object;
  /** It is a page of feedback, whose reader may go on in a notebook or in a terminal. */
  onPaper?: boolean;
  /** Shows a long schedule without leaving steps out. */
  whole?: boolean;
}

const LONGEST_MESSAGE = 2000;

const LABELS: Record<ViolationKind, string> = {
  assertion: "Failed assertion",
  deadlock: "Deadlock",
  livelock: "Livelock",
  starvation: "Starvation",
  "busy-wait": "Busy-waiting",
  "data-race": "Data race",
  "not-linearizable": "Not linearizable",
  "wrong-result": "Wrong result",
  fatal: "Fatal error",
  exception: "Exception",
  forbidden: "Not allowed here",
  limit: "Limit reached",
  compile: "Does not compile",
};

export function labelOf(kind: ViolationKind): string {
  return LABELS[kind];
}

export function viewVerdict(verdict: Verdict & { note?: string }, context: Context): VerdictView {
  const violation = verdict.violation && viewViolation(verdict.violation, context);
  switch (verdict.status) {
    case "passed":
      return {
        tone: "pass",
        headline: wasCutShort(verdict) ? "Passed, but the search was cut short" : "Passed",
        detail: describeCoverage(verdict),
      };
    case "failed":
      return { tone: "fail", headline: "Failed", violation };
    case "inconclusive":
      return {
        tone: "open",
        headline: "Inconclusive",
        detail: verdict.note ?? (verdict.violation?.unsupported ? NOT_RUN : NO_VERDICT),
        violation,
      };
  }
}

const NOT_RUN = "This is valid TypeScript, but racelab cannot run it.";
export const NO_VERDICT = "The checker could neither break this code nor show that it holds.";

export function viewReplay(replay: Replay, listing: Listing): VerdictView {
  const detail = replay.diverged
    ? "The code has changed since this schedule was recorded, so it was followed only part of the way."
    : undefined;
  if (replay.violation) {
    const trace = replay.violation.trace ?? replay.trace;
    const violation = viewViolation(
      { ...replay.violation, trace, replay: undefined },
      { listing, whole: true },
    );
    return { tone: "fail", headline: "The schedule fails again", detail, violation };
  }
  return {
    tone: "pass",
    headline: "This schedule does not break the code",
    detail: `${detail ?? ""} Another one still may: check the code again to try them all.`.trim(),
    schedule: replay.trace && viewSchedule(new Run(replay.trace, listing), [], true),
  };
}

export function viewViolation(violation: Violation, context: Context): ViolationView {
  const { listing, whole } = context;
  const { trace } = violation;
  // A given program that a schedule failed to break has no fault to tell of.
  const given = trace?.program === undefined ? undefined : new Listing({ text: trace.program });
  const run = trace && new Run(trace, given ?? listing);
  const story = run && !given ? explain(violation.kind, run) : [];
  const schedule = run && viewSchedule(run, story, whole ?? false);
  const label = violation.unsupported ? "Not supported" : LABELS[violation.kind];
  const faults = story.flatMap(({ marks }) =>
    marks.flatMap(({ step, flag }) => faultAt(violation.trace, step, flag)),
  );
  const blamed =
    listing.at(violation.row) ??
    listing.lines.find(({ line, place }) => line === violation.line && place === undefined);
  if (blamed && faults.length === 0) faults.push({ row: blamed.row, flag: label.toLowerCase() });
  const isShown = schedule?.rows.some((row) => row.type === "step" && row.code === blamed);
  return {
    kind: violation.kind,
    label,
    message: named(
      clipped((story.length > 0 && violation.summary) || violation.message, LONGEST_MESSAGE),
      trace,
    ),
    excerpt: isShown ? undefined : blamed,
    story: story.map(({ words }) => words),
    schedule,
    evidence: (violation.evidence ?? []).map(viewEvidence),
    replay: violation.replay && replayCommand(violation.replay, context),
    // A token that is copied from a PDF may come with a line break, which backticks allow.
    replayCall:
      context.onPaper && violation.replay ? `await replay(\`${violation.replay}\`)` : undefined,
    faults,
  };
}

/** A check's message may open with a thread's name, as the check's author spelt it. */
function named(message: string, trace: Trace | undefined): Phrase {
  const opener = trace?.threads.find(({ name }) => message.startsWith(`${name} `));
  return prose(opener ? plain(opening(opener)) + message.slice(opener.name.length) : message);
}

function faultAt(trace: Trace | undefined, step: number, flag?: string): ViolationView["faults"] {
  const row = trace?.steps[step].row;
  return row === undefined || flag === undefined ? [] : [{ row, flag }];
}

function replayCommand(token: string, { file, notebook }: Context): string {
  if (!notebook) return `racelab replay ${fileArgument(file)} ${token}`;
  const options = Object.entries(notebook).map(([name, value]) => `${name}: ${value}`);
  return `await replay(${JSON.stringify(token)}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
}

/** The command is there to be pasted, so it takes only a name that means nothing to any shell. */
function fileArgument(file: string | undefined): string {
  return file !== undefined && /^(?!-)[\w./-]+\.(ipynb|ts)$/.test(file) ? file : "FILE";
}

/** Whether it is a pass on a search that ran out of budget. Older results have only the figures. */
export function wasCutShort({ status, coverage, explored = {} }: Verdict): boolean {
  const hasBounds = !explored.clients && (coverage === "bounded" || Boolean(explored.samples));
  return status === "passed" && (explored.cutShort ?? hasBounds);
}

/** What a pass stands on. */
export function describeCoverage(verdict: Verdict): string {
  const { coverage, explored = {} } = verdict;
  if (explored.onlyBuilt) return "Does not build, as it should not.";
  const { states, preemptionBound, depth, samples, steps, picks } = explored;
  if (picks !== undefined) return `Breaks the program, in ${counted(picks, "step")}.`;
  if (explored.clients?.length) return describeClients(explored, coverage === "exhaustive");
  if (steps !== undefined && !states) return `Ran to the end in ${counted(steps, "step")}.`;
  const size = states ? ` (${counted(states, "state")})` : "";
  if (coverage === "exhaustive") return `Holds under every schedule${size}.`;
  if (states && !wasCutShort(verdict))
    return `Holds under every schedule, for the values of Math.random() that were tried${size}.`;
  const tried = [];
  if (preemptionBound !== undefined) {
    const length = depth === undefined ? "" : ` and ${counted(depth, "step")}`;
    tried.push(`every schedule with up to ${counted(preemptionBound, "preemption")}${length}`);
  }
  if (samples) tried.push(counted(samples, "random schedule"));
  return `Holds under ${tried.join(", and ") || "the schedules tried"}${size}. There were too many to try them all.`;
}
