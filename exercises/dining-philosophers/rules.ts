import { type Given, label, type Outcome, type Rules } from "racelab/checks";

const MOST_MEALS_EACH = 20;
const LARGEST_FULL_TABLE = 9;
const MOST_SEATS = 1000;

interface Table {
  pickUp(seat: number): void;
  putDown(seat: number): void;
}

/** A philosopher who has been seen asleep, and the turns that the neighbours have taken since. */
interface Wait {
  seat: number;
  turns: number;
  /** The neighbour who had the last of them. */
  last: number | null;
}

interface Dinner {
  seats: number;
  diners: number[];
  eating: number[];
  /** Those of `eating` who began after the last moment of rest. */
  begun: number[];
  waits: Wait[];
}

function areNeighbours({ seats }: Dinner, one: number, other: number): boolean {
  return [1, seats - 1].includes(Math.abs(one - other));
}

function hungry({ diners }: Dinner, pending: Given[]): number[] {
  return pending.filter(({ operation }) => operation === "pickUp").map(({ me }) => diners[me]);
}

function isTurn(dinner: Dinner, wait: Wait, eater: number): boolean {
  return areNeighbours(dinner, wait.seat, eater) && eater !== wait.last;
}

function pickUp(dinner: Dinner, { me, pending }: Given): Outcome<Dinner> {
  const { diners, eating, begun, waits } = dinner;
  const seat = diners[me];
  const rival = eating.find((other) => areNeighbours(dinner, seat, other));
  if (rival !== undefined) {
    const message = `pickUp(${seat}) returns while the neighbour in seat ${rival} is eating.`;
    return { wrong: ["assertion", message] };
  }
  const starved = waits.find(
    (wait) => wait.turns >= 2 * MOST_MEALS_EACH && isTurn(dinner, wait, seat),
  );
  if (starved) {
    const message = `Seat ${starved.seat} is still hungry after ${MOST_MEALS_EACH} meals of each neighbour, and seat ${seat} starts another.`;
    return { wrong: ["starvation", message] };
  }
  const add = (seats: number[]): number[] => [...seats, seat].sort((a, b) => a - b);
  const others = waits.filter((wait) => wait.seat !== seat);
  return {
    state: { ...dinner, eating: add(eating), begun: add(begun), waits: others },
    // With three or more at the table, it is enough that somebody eats.
    optional: eating.length > 0 && eating.length + hungry(dinner, pending).length > 2,
  };
}

/** Turns count only at rest. Until then, a philosopher may just be waiting for the processor. */
function rested(dinner: Dinner, pending: Given[]): Dinner {
  const waits = hungry(dinner, pending)
    .sort((a, b) => a - b)
    .map((seat) => {
      const earlier = dinner.waits.find((wait) => wait.seat === seat);
      if (!earlier) return { seat, turns: 0, last: null };
      return dinner.begun.reduce(
        (wait, eater) =>
          isTurn(dinner, wait, eater) ? { seat, turns: wait.turns + 1, last: eater } : wait,
        earlier,
      );
    });
  return { ...dinner, begun: [], waits };
}

/** All of a small table. Of a large one, the ends, and the seats where a row of bits would wrap. */
function seatsInUse(seats: number): number[] {
  if (seats <= LARGEST_FULL_TABLE) return Array.from({ length: seats }, (_, seat) => seat);
  // What wraps at a power of two also wraps at each higher one.
  const wraps = [8, 16, 32, 64, 128, 256, 512].filter((seat) => seat < seats - 2).slice(-1);
  return [0, 1, ...wraps, seats - 2, seats - 1];
}

export const rules: Rules<{ table: Table; diners: number[] }, Dinner> = {
  name: "table",
  setup: {
    seats: { plain: [2, 3], awkward: [5, 6, 7], whole: { from: 2, to: MOST_SEATS } },
    /** The seats whose philosophers ever get hungry. */
    diners: { plain: ({ seats }) => [seatsInUse(seats)] },
  },
  legal: ({ seats, diners }) => diners.every((seat: number) => seat < seats),
  make: (Answer, { seats, diners }, name) => ({ table: label(new Answer(seats), name), diners }),
  code: (name, { seats }) => `const ${name} = new Table(${seats});`,
  initial: ({ seats, diners }) => ({ seats, diners, eating: [], begun: [], waits: [] }),
  rested,
  roles: {
    philosopher: {
      count: ({ diners }) => diners.length,
      options: ({ diners, me }) => ({ name: `philosopher ${diners[me]}` }),
    },
  },
  operations: {
    pickUp: {
      by: "philosopher",
      legal: ({ mine }) => mine === 0,
      after: () => "eating",
      run: ({ table, diners }, { me }) => table.pickUp(diners[me]),
      code: (name, { diners, me }) => `${name}.pickUp(${diners[me]})`,
      at: "return",
      model: pickUp,
    },
    putDown: {
      by: "philosopher",
      legal: ({ mine }) => mine === "eating",
      after: () => 0,
      run: ({ table, diners }, { me }) => table.putDown(diners[me]),
      code: (name, { diners, me }) => `${name}.putDown(${diners[me]})`,
      at: "call",
      model(dinner, { diners, me }) {
        const others = (seats: number[]): number[] => seats.filter((seat) => seat !== diners[me]);
        return { state: { ...dinner, eating: others(dinner.eating), begun: others(dinner.begun) } };
      },
    },
  },
};
