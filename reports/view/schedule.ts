import type { SwitchReason, ThreadState, TraceThread } from "../../checker/trace";
import { isConstruction, Run, type Sentence, type Step } from "../explain/story";
import type { CodeLine } from "./listing";
import { clipped, counted, plain, prose } from "./phrase";
import { withTaskLanes } from "./task-lanes";

/** A trace as it is shown: a lane for each thread that matters, and a row for each thing it does. */
export interface ScheduleView {
  lanes: TraceThread[];
  /** What was left out before the first row. */
  setUp?: string;
  rows: ScheduleRow[];
  /** The rows from this index on repeat for ever. */
  cycleStart?: number;
  /** What stands above those rows. */
  cycleHeading: string;
  /** The threads that are left waiting in the answer's code. */
  ending: string[];
  told: Told;
}

/** What a schedule was made from, for the pictures and the stepper. */
export interface Told {
  run: Run;
  story: Sentence[];
  /** The index of the first step after the set-up. */
  start: number;
  /** The number of a thread's colour, which is that of its lane. */
  hueOf(thread: number): number;
}

export type LaneState = "absent" | "ready" | "blocked";

export type ScheduleRow = { laneStates: LaneState[] } & (
  | { type: "turn"; lane: number; reason: string }
  | StepRow
  | { type: "fold"; text: string }
  /** The check itself found the fault, which belongs in no lane. */
  | { type: "outcome"; text: string }
);

export interface StepRow {
  type: "step";
  lane: number;
  text: string;
  /** Absent for the check's own steps. */
  code?: CodeLine;
  /** The row above has the same code, which need not be shown twice. */
  sameLine?: boolean;
  /** The number of the sentence that speaks of this step. */
  sentence?: number;
  flag?: string;
  failure: boolean;
}

type Marks = Map<number, { sentence: number; flag?: string }>;

const LONGEST_STEP = 160;
const LONGEST_MERGED_STEPS = 34;
/** A schedule of more steps than this keeps only those within `CONTEXT` of one that matters. */
const LONGEST_UNFOLDED = 48;
const CONTEXT = 5;

const STOPPED: Record<Exclude<SwitchReason, "interrupted">, string> = {
  preempted: "is preempted",
  blocked: "is blocked",
  yielded: "yields",
  finished: "has finished",
  "interrupt-returned": "has returned",
};

export function viewSchedule(
  given: Run,
  story: Sentence[],
  whole: boolean,
): ScheduleView | undefined {
  const trace = withTaskLanes(given.trace);
  const run = new Run(trace, given.listing);
  const marks: Marks = new Map(
    story.flatMap(({ marks }, i) =>
      marks.map(({ step, flag }) => [step, { sentence: i + 1, flag }] as const),
    ),
  );
  const setUpEnd = endOfSetUp(run, marks);
  const cycleStart = trace.cycleStart ?? Infinity;
  const telling = run.steps
    .slice(setUpEnd)
    .filter((step) => marks.has(step.index) || isTelling(step));
  const shown = whole ? telling : nearMarks(telling, marks, cycleStart);
  const final = shown.at(-1);
  const outcome = final?.kind === "failure" && final.row === undefined ? shown.pop() : undefined;
  if (shown.length === 0) return undefined;

  const threads = [...new Set(shown.map((step) => step.thread))];
  const view: ScheduleView = {
    lanes: threads.map((thread) => trace.threads[thread]),
    setUp: describeSetUp(run.steps.slice(0, setUpEnd)),
    rows: [],
    cycleHeading: `From here on, these steps ${
      trace.rounds === undefined ? "repeat for ever" : `were run ${counted(trace.rounds, "time")}`
    }`,
    told: {
      run: given,
      story,
      start: setUpEnd,
      hueOf: (thread) => [...new Set([...threads, ...trace.threads.keys()])].indexOf(thread),
    },
    ending: trace.ending.flatMap((state, thread) => describeWait(run, thread, state)),
  };
  const statesAfter = laneStatesAfterEachStep(run, threads);
  shown.forEach((step, i) => {
    const previous: Step | undefined = shown[i - 1];
    const lane = threads.indexOf(step.thread);
    const laneStates = statesAfter[step.index - 1] ?? threads.map(() => "absent");
    const folded = countFolded(run, telling, previous, step);
    if (folded > 0)
      view.rows.push({ type: "fold", laneStates, text: `${counted(folded, "step")} left out` });
    const startsCycle = step.index >= cycleStart && view.cycleStart === undefined;
    if (startsCycle) view.cycleStart = view.rows.length;
    if (folded > 0 || previous?.thread !== step.thread) {
      // A turn that opens with a call of the answer names it, which saves a row.
      const resumes = step.kind === "resume" && trace.threads[step.thread].name === step.task;
      const opens = (step.kind === "call" || resumes) && !marks.has(step.index);
      const action = opens ? clipped(step.text, LONGEST_STEP) : "runs";
      const reason = whyItRuns(run, folded > 0 ? undefined : previous, step, action);
      view.rows.push({ type: "turn", laneStates, lane, reason });
      if (opens) return;
    }
    const row: StepRow = {
      type: "step",
      lane,
      text: textOf(step),
      code: run.listing.at(step.row),
      ...marks.get(step.index),
      failure: step.kind === "failure",
    };
    const last = view.rows.at(-1);
    const above = !startsCycle && last?.type === "step" ? last : undefined;
    if (above && canMerge(above, row)) {
      above.text += `, ${row.text}`;
      above.sentence = row.sentence;
    } else {
      view.rows.push({ ...row, laneStates, sameLine: above?.code === row.code && !row.flag });
    }
  });
  if (outcome) view.rows.push({ type: "outcome", laneStates: [], text: textOf(outcome) });
  return view;
}

/** A failure's text is its message, where backticks mean code. */
export function textOf({ kind, text }: Step): string {
  return clipped(kind === "failure" ? plain(prose(text)) : text, LONGEST_STEP);
}

/** The first thread's steps, before any other runs, only build the object under test. */
function endOfSetUp(run: Run, marks: Marks): number {
  const firstSwitch = run.steps.findIndex((step) => step.thread !== run.steps[0].thread);
  const end = Math.min(Math.max(firstSwitch, 0), run.trace.cycleStart ?? Infinity, ...marks.keys());
  const isWork = (step: Step): boolean =>
    step.row !== undefined &&
    step.kind !== "read" &&
    step.kind !== "write" &&
    !["spawn", "join", "configure"].includes(step.operation ?? "") &&
    !isConstruction(step);
  const work = run.steps.slice(0, end).findIndex(isWork);
  return work < 0 ? end : work;
}

function describeSetUp(steps: Step[]): string | undefined {
  const values = new Map<string, string>();
  for (const { kind, location, value } of steps) {
    if (kind === "write" && location !== undefined && value !== undefined)
      values.set(location, value);
  }
  const notes = steps.filter(({ kind }) => kind === "log").map(({ text }) => text);
  const listed = [
    ...notes,
    ...[...values].map(([location, value]) => `${location} = ${value}`),
  ].join(", ");
  return listed === "" ? undefined : `At the start: ${clipped(listed, LONGEST_STEP)}`;
}

/** Whether a reader needs the step. The check's own reads, writes and kernel calls are folded. */
export function isTelling(step: Step): boolean {
  // What the kernel does of its own accord has no operation.
  if (step.kind === "kernel" && step.operation === undefined) return true;
  if (step.kind === "kernel" && step.operation === "join") return false;
  if (step.kind === "exit" || step.event === "interrupt") return false;
  return step.row !== undefined || !["read", "write", "kernel", "choice"].includes(step.kind);
}

function nearMarks(steps: Step[], marks: Marks, cycleStart: number): Step[] {
  if (steps.length <= LONGEST_UNFOLDED) return steps;
  const anchors = [0, steps.length - 1, steps.findIndex((step) => step.index >= cycleStart)];
  steps.forEach((step, i) => {
    const cutIn = step.switchReason === "preempted" || step.switchReason === "interrupted";
    if (marks.has(step.index) || (marks.size === 0 && cutIn)) anchors.push(i);
  });
  const near = (i: number): boolean => anchors.some((anchor) => Math.abs(anchor - i) <= CONTEXT);
  // A fold takes a row itself, so it is never worth making for a single step.
  return steps.filter((_, i) => near(i) || (near(i - 1) && near(i + 1)));
}

function countFolded(run: Run, telling: Step[], previous: Step | undefined, step: Step): number {
  const from = previous?.index ?? -1;
  const { omitted } = run.trace;
  const skipped = telling.filter(({ index }) => index > from && index < step.index).length;
  return skipped + (omitted && omitted.at > from && omitted.at <= step.index ? omitted.count : 0);
}

/** Why the thread shown before stopped, even if folded steps of others came in between. */
function whyItRuns(run: Run, previous: Step | undefined, step: Step, action: string): string {
  if (previous === undefined) return action;
  const { name } = run.trace.threads[previous.thread];
  const reason = run
    .between(previous)
    .find(({ thread }) => thread !== previous.thread)?.switchReason;
  if (reason === "preempted" && keepsItsCpu(run, previous, step)) return `${action} on another CPU`;
  if (reason !== "interrupted") return reason ? `${action}, as ${name} ${STOPPED[reason]}` : action;
  const arrival = run.isInterrupted(previous.thread, step)
    ? `interrupts ${name}`
    : "arrives on another CPU";
  return `${arrival} and ${action}`;
}

/** Nothing displaces a thread that has interrupts off, and no thread displaces a handler. */
function keepsItsCpu(run: Run, previous: Step, next: Step): boolean {
  const [earlier, later] = [previous, next].map(({ thread }) => run.trace.threads[thread].kind);
  const isMasked = run.stateAfter(previous.thread, next)?.masked ?? false;
  return isMasked || (earlier === "interrupt" && later === "thread");
}

function canMerge(first: StepRow, second: StepRow): boolean {
  return (
    first.code !== undefined &&
    first.code === second.code &&
    (first.sentence === undefined || first.sentence === second.sentence) &&
    (first.flag ?? second.flag) === undefined &&
    !second.failure &&
    first.text.length + second.text.length <= LONGEST_MERGED_STEPS
  );
}

function laneStatesAfterEachStep(run: Run, threads: number[]): LaneState[][] {
  const now = new Map<number, LaneState>();
  return run.steps.map((step) => {
    // A thread shows in its lane from its first step in the answer, not from when it was spawned.
    if (isTelling(step)) now.set(step.thread, "ready");
    for (const [thread, { status }] of Object.entries(step.states ?? {})) {
      if (!now.has(Number(thread))) continue;
      now.set(
        Number(thread),
        status === "finished" ? "absent" : status === "blocked" ? "blocked" : "ready",
      );
    }
    return threads.map((thread) => now.get(thread) ?? "absent");
  });
}

function describeWait(run: Run, thread: number, state: ThreadState): string[] {
  if (state.status !== "blocked" || state.row === undefined) return [];
  if (state.waitsFor?.type === "Thread") return [];
  const object = state.waitsFor ? ` for ${state.waitsFor.object}` : "";
  const holds = state.holds?.length ? `, holding ${state.holds.join(", ")}` : "";
  return [`${run.trace.threads[thread].name} waits${object}${run.on(state)}${holds}`];
}
