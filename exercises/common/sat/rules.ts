// What the rules of the SAT exercises share. The answer is one function, and each kind of input to
// it is an operation, so that a check can say which kinds it is about.
import { tryForSteps, type Rules } from "racelab/checks";
import { Random } from "./puzzles";
import { within } from "../thresholds";

/** What a check asks of a drawn input. */
export interface Wish {
  /** From the check's `values`. It counts variables, unless the kind says otherwise. */
  size: number;
  /** The numbers in the answer's source. */
  numbers: number[];
  /** Set if a correct answer may be too slow for the input, which is then tried for only this long. */
  stepsToTry?: number;
}

export interface Kind<Input> {
  /** All of them, simplest first. */
  all?(): Input[];
  draw?(random: Random, wish: Wish): Input;
  /**
   * Costly inputs, for an `awkward` family, which tries each just once. Each function draws one.
   * They are made only if the answer has a number in the range `between`, and their size is past it.
   */
  asked?: { between: [number, number]; draws: ((random: Random, wish: Wish) => Input)[] };
  /** It is not shrunk, because its shape is the point, or is what makes it fair to a correct answer. */
  rigid?: boolean;
}

export interface Task<Input, Answer, Aim> {
  /** What a check may look at, as `aim` in its `values`. The first is the default. */
  aims: Aim[];
  kinds: Record<string, Kind<Input>>;
  simpler(input: Input): Input[];
  /** Calls the answer, and fails the check if it is wrong. */
  judge(answer: Answer, input: Input, aim: Aim): void;
  /** The lines that a client starts with. */
  preamble?: string[];
  code(input: Input, aim: Aim): string;
}

export interface World<Answer, Aim> {
  answer: Answer;
  aim: Aim;
}

/** A plain, correct answer can take minutes on a stretched input, so it is tried for only so long. */
const STEPS_WHEN_STRETCHED = 8_000_000;

function drawn<Input>(
  draw: (random: Random, wish: Wish) => Input,
  random: Random,
  wish: Wish,
): Input {
  const input = draw(random, wish);
  return wish.stepsToTry ? { ...input, stepsToTry: wish.stepsToTry } : input;
}

function askedFor<Input>(asked: Kind<Input>["asked"], numbers: number[]): Input[] {
  if (!asked || within(numbers, ...asked.between).length === 0) return [];
  const size = pastOwnNumbers({ size: asked.between[0], numbers }, asked.between[1]);
  return asked.draws.map((draw) => drawn(draw, Random.fixed(), { size, numbers }));
}

export function rulesFor<Input, Answer, Aim extends string>(
  task: Task<Input, Answer, Aim>,
): Rules<World<Answer, Aim>> {
  type Operation = Rules<World<Answer, Aim>>["operations"][string];
  const operationFor = ({ all, draw, asked, rigid }: Kind<Input>): Operation => ({
    values: {
      input: {
        plain: all ?? [],
        awkward: ({ numbers }) => askedFor(asked, numbers),
        random: draw && ((next, wish) => drawn(draw, new Random(next), { ...wish } as Wish)),
        simpler: rigid ? undefined : task.simpler,
      },
    },
    run({ answer, aim }, { input }) {
      if (input.stepsToTry) tryForSteps(input.stepsToTry);
      task.judge(answer, input, aim);
    },
    code: (_name, { input, aim }) => task.code(input, aim),
  });
  return {
    name: "solver",
    setup: { size: { plain: [4] }, aim: { plain: task.aims.slice(0, 1) } },
    make: (answer, { aim }) => ({ answer, aim }),
    code: () => task.preamble?.join("\n") ?? "",
    operations: Object.fromEntries(
      Object.entries(task.kinds).map(([name, kind]) => [name, operationFor(kind)]),
    ),
  };
}

const LARGE = 256;
/** Past this, a correct recursive answer could run out of stack. */
const LARGEST = 1100;

/**
 * How long to make a chain, a clause or a search. A large one grows until it passes the answer's own
 * numbers. A smaller one is often at one of them, or just past it.
 */
export function lengthFor(random: Random, wish: Wish, largest = LARGEST): number {
  const length = wish.size >= LARGE ? pastOwnNumbers(wish, largest) : nearOwnNumber(random, wish);
  if (length > wish.size) tryOnly(wish);
  return length;
}

/** Makes the input an extra: a wrong result fails the check, but needing more than about `steps` does not. */
export function tryOnly(wish: Wish, steps = 0): void {
  wish.stepsToTry = Math.max(STEPS_WHEN_STRETCHED, steps);
}

/** The size, or a little more than the answer's largest number up to `largest`. */
export function pastOwnNumbers({ size, numbers }: Wish, largest: number): number {
  return Math.max(size, ...within(numbers, size, largest).map((n) => n + 4));
}

function nearOwnNumber(random: Random, { size, numbers }: Wish): number {
  const near = within(numbers, 5, Math.min(4 * size, LARGE / 2));
  return near.length > 0 && random.oneIn(2) ? random.pick(near) - 1 + random.below(4) : size;
}
