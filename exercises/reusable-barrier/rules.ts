import { fail, type Given, label, type Rules } from "racelab/checks";

const MOST_PARTIES = 200;

/** Counts the arrivals from outside. */
class Meeting {
  private arrived = 0;
  /** Nobody can be two rounds ahead, so one bit tells the rounds apart. */
  private isOddRound = true;
  /** The threads that are still in a round in which all have arrived. */
  private leaving = 0;

  constructor(
    private readonly barrier: { arrive(): void },
    private readonly parties: number,
  ) {}

  arrive(): void {
    const { isOddRound, parties } = this;
    if (++this.arrived === parties) {
      this.arrived = 0;
      this.isOddRound = !isOddRound;
      this.leaving += parties;
    }
    this.barrier.arrive();
    if (this.isOddRound === isOddRound)
      fail(
        "assertion",
        `A thread leaves a round when only ${this.arrived} of ${parties} have arrived in it.`,
      );
    this.leaving--;
  }

  atRest(): void {
    if (this.leaving > 0)
      fail(
        "deadlock",
        `All have arrived in a round, but ${this.leaving} of ${this.parties} never leave it.`,
      );
  }
}

/** Too many for a long run: at one of the answer's own numbers or just past it, if it has any. */
function manyParties(random: () => number, { numbers }: Given): number {
  const near = (numbers as number[])
    .flatMap((n) => [n, n + 1])
    .filter((n) => Number.isInteger(n) && n > 34 && n <= MOST_PARTIES);
  const sizes = near.length > 0 ? near : [64, 65];
  return sizes[Math.floor(random() * sizes.length)];
}

export const rules: Rules<Meeting> = {
  name: "barrier",
  setup: {
    parties: {
      plain: [2, 3],
      awkward: [4, 5, 6, 7],
      whole: { from: 1, to: 34 },
      random: manyParties,
    },
  },
  make: (Answer, { parties }, name) => new Meeting(label(new Answer(parties), name), parties),
  roles: { thread: { count: ({ parties }) => parties } },
  operations: { arrive: { maySleep: () => true } },
  atRest: (meeting) => meeting.atRest(),
};

/**
 * Threads without numbers are interchangeable, which saves most of the states. Use it only for a
 * family with no calls in turn, and no more `threads` than `parties`.
 */
export const unnumbered: Rules<Meeting> = { ...rules, roles: {} };
