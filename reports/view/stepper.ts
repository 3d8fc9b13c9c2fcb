import type { ThreadState } from "../../checker/trace";
import { variablesAfter, viewMoment, type Moment, type Variables } from "./moment";
import type { Phrase } from "./phrase";
import { isTelling, textOf, type Told } from "./schedule";

/** One step of a trace, and how things stand just after it. */
export interface StepFrame {
  hue: number;
  who: string;
  text: string;
  row?: number;
  failure: boolean;
  flag?: string;
  /** The sentence of the explanation that speaks of this step. */
  sentence?: Phrase;
  /** It is one of the steps that repeat for ever. */
  repeats: boolean;
  moment: Moment;
}

export function viewSteps({ run, story, start, hueOf }: Told): StepFrame[] {
  const { threads, ending, cycleStart = Infinity } = run.trace;
  const marks = new Map(
    story.flatMap(({ words, marks }) => marks.map(({ step, flag }) => [step, { words, flag }])),
  );
  const shown = new Set(
    run.steps.slice(start).filter((step) => marks.has(step.index) || isTelling(step)),
  );
  const states: (ThreadState | undefined)[] = [];
  let variables: Variables = new Map();
  const frames: StepFrame[] = [];
  for (const step of run.steps) {
    const before = variables;
    variables = variablesAfter(before, [step]);
    Object.assign(states, step.states);
    if (!shown.has(step)) continue;
    const isLast = frames.length === shown.size - 1;
    frames.push({
      hue: hueOf(step.thread),
      who: threads[step.thread].name,
      text: textOf(step),
      row: step.row,
      failure: step.kind === "failure",
      flag: marks.get(step.index)?.flag,
      sentence: marks.get(step.index)?.words,
      repeats: step.index >= cycleStart,
      moment: viewMoment(
        run.listing,
        threads,
        isLast ? ending : states,
        [before, variables],
        hueOf,
      ),
    });
  }
  return frames;
}
