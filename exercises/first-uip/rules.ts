import { analyse } from "../common/sat/conflict-analysis";
import { listCode } from "../common/sat/listing";
import { show, variablesUpTo } from "../common/sat/logic";
import { largeNames } from "../common/sat/look-alikes";
import type { Random } from "../common/sat/puzzles";
import { lengthFor, rulesFor, tryOnly } from "../common/sat/rules";
import {
  build,
  conflictOf,
  renamed,
  simplerInputs,
  TRAITS,
  type Input,
  type Outline,
} from "./conflicts";
import { judge, type Aim, type Learn } from "./judge";

const TRIES_FOR_A_TRAIT = 20;
const MOST_UNUSED = 3;
const MOST_LINES = 24;
/** The most literals on one level that the answer's numbers can ask for. */
const LONGEST = 10_000;

export const rules = rulesFor<Input, Learn, Aim>({
  aims: ["asserting", "first", "level"],
  kinds: {
    // Nothing is forced before the current level, and clauses are short.
    plain: {
      draw: (random, { size }) =>
        withTrait(random, () => ({
          forced: [...zeros(1 + random.below(4)), 1 + random.below(size)],
          causes: 1,
        })),
    },
    any: { draw: (random, { size }) => anyConflict(random, size) },
    alike: {
      draw(random, wish) {
        const input = anyConflict(random, wish.size);
        const names = largeNames(random, input.trail.length + MOST_UNUSED, wish);
        return renamed(input, (variable) => names[variable - 1]);
      },
    },
    manyLevels: {
      draw(random, wish) {
        const levels = zeros(lengthFor(random, wish)).map(() => Number(random.oneIn(4)));
        const input = build(random, { forced: [...levels, 1 + random.below(5)], causes: 2 });
        const last = input.trail.findLast(({ level }) => level === levels.length - 1);
        return disguised(random, last && random.oneIn(2) ? blaming(input, [last.literal]) : input);
      },
    },
    longLevel: {
      draw(random, wish) {
        const forced = [random.below(2), 1, 0, 1, lengthFor(random, wish, LONGEST)];
        return disguised(
          random,
          build(random, { forced, causes: random.below(2), inRow: !random.oneIn(3) }),
        );
      },
    },
    // Nearly all of the trail is facts, as many as the answer has room for and a few more.
    manyFacts: {
      asked: {
        between: [LONGEST, 70_000],
        draws: [
          (random, wish): Input => {
            tryOnly(wish);
            const input = build(random, { forced: [0, 1, 2], causes: 1 });
            const facts = variablesUpTo(wish.size).map((at) => input.trail.length + at);
            const entries = facts.map((literal) => ({ literal, level: 0, reason: [literal] }));
            return { ...input, trail: [...entries, ...input.trail] };
          },
        ],
      },
      rigid: true,
    },
    // The conflict, or the reason of the last literal, has every literal of some levels.
    wide: {
      draw(random, wish) {
        const width = lengthFor(random, wish);
        const forced = random.pick([
          [...zeros(width), 2],
          [0, width, 2],
          [0, 1, width],
        ]);
        const input = build(random, { forced, causes: 0 });
        const all = variablesUpTo(input.trail.length - 1);
        if (random.oneIn(2)) return disguised(random, blaming(input, all));
        const last = input.trail[all.length];
        last.reason = random.shuffled([last.literal, ...all.map((cause) => -cause)]);
        return disguised(random, blaming(input, [last.literal]));
      },
    },
    // Whether a literal of an earlier level is needed shows only at the far end of a chain of reasons.
    farCause: {
      draw(random, wish) {
        const links = lengthFor(random, wish, LONGEST);
        const input = build(random, { forced: [0, 0, links, 2], causes: 0, inRow: true });
        const [aside, root, firstLink, lastLink] = [1, 2, 3, links + 2];
        if (random.oneIn(2)) return disguised(random, blaming(input, [lastLink]));
        input.trail[firstLink - 1].reason = random.shuffled([firstLink, -root, -aside]);
        return disguised(random, blaming(input, [lastLink, random.pick([aside, root])]));
      },
    },
    // The same shows in just one literal of a long reason: the clause holds all its other causes.
    loneCause: {
      draw(random, wish) {
        const width = lengthFor(random, wish);
        const input = build(random, { forced: [...zeros(width + 1), 1, 2], causes: 0 });
        const causes = variablesUpTo(width + 1);
        const implied = width + 2;
        input.trail[implied - 1].reason = [implied, ...causes.map((cause) => -cause)];
        const lone = random.pick([1, width, width + 1]);
        const others = causes.filter((cause) => cause !== lone);
        return disguised(random, blaming(input, [implied, ...others]));
      },
    },
  },
  simpler: simplerInputs,
  judge,
  code(input) {
    const rows = input.trail.map(
      ({ literal, level, reason }) =>
        `{ literal: ${literal}, level: ${level}, reason: ${reason && `[${reason.join(", ")}]`} }`,
    );
    const trail =
      rows.length > MOST_LINES
        ? listCode(rows)
        : `[\n${rows.map((row) => `  ${row},\n`).join("")}]`;
    const { learnt, jump } = analyse(conflictOf(input));
    const remark = `// The first-UIP clause is ${show(learnt)}, and its level is ${jump.to}.`;
    return `${remark}\nconsole.log(learnFirstUip(${trail}, ${listCode(input.conflict)}))`;
  },
});

function zeros(count: number): number[] {
  return Array<number>(count).fill(0);
}

/** `size` is about the length of the trail. */
function anyConflict(random: Random, size: number): Input {
  return withTrait(random, () => {
    const levels = 1 + random.below(size / 2);
    const earlier = zeros(levels).map(() => random.below(1 + size / levels / 1.5));
    return { forced: [...earlier, 1 + random.below(size / 2)], causes: random.pick([1, 2, 3, 6]) };
  });
}

function withTrait(random: Random, outline: () => Outline): Input {
  const hasTrait = random.pick(TRAITS);
  let input = build(random, outline());
  for (let tries = 1; tries < TRIES_FOR_A_TRAIT && !hasTrait(conflictOf(input)); tries++)
    input = build(random, outline());
  return disguised(random, input);
}

function blaming({ trail, conflict }: Input, causes: number[]): Input {
  return { trail, conflict: [...new Set([...conflict, ...causes.map((cause) => -cause)])] };
}

/** A real trail also leaves some variables out. */
function disguised(random: Random, input: Input): Input {
  const names = random.literals(input.trail.length + random.below(MOST_UNUSED + 1));
  return renamed(input, (variable) => names[variable - 1]);
}
