import { fail, type Given, label, type Rules } from "racelab/checks";
import { within } from "../common/thresholds";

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

/** Large crowds are slow, so they are tried only at the answer's own numbers, and just past them. */
function suggestedCrowds({ numbers }: Given): number[] {
  return within(numbers, 33, MOST_PARTIES)
    .slice(-2)
    .flatMap((n) => [n, n + 1, n + 2])
    .filter((n) => n <= MOST_PARTIES);
}

export const rules: Rules<Meeting> = {
  name: "barrier",
  setup: {
    parties: {
      plain: [2, 3],
      awkward: (given) => [4, 5, 6, 7, ...suggestedCrowds(given)],
      whole: { from: 1, to: 34 },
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
