import { choose, settle, spawn } from "racelab";
import { fail, label, note, pause } from "racelab/checks";
import { servedDuringRelay, type User } from "../common/threads/relay";

export type TableClass = new (seats: number) => {
  pickUp(seat: number): void;
  putDown(seat: number): void;
};
type Dine = (seat: number, eat?: () => void) => void;

/** Returns a way to have one meal at a new table. */
export function lay(Table: TableClass, seats: number, name = "table"): Dine {
  note(`the ${name} has ${seats} seats`);
  const table = label(new Table(seats), name);
  const eating = new Array<boolean>(seats).fill(false);
  return (seat, eat = () => pause()) => {
    table.pickUp(seat);
    for (const other of [(seat + 1) % seats, (seat + seats - 1) % seats]) {
      if (eating[other])
        fail(
          "assertion",
          `pickUp(${seat}) returns while the neighbour in seat ${other} is eating.`,
        );
    }
    eating[seat] = true;
    eat();
    eating[seat] = false;
    table.putDown(seat);
  };
}

function seated(seat: number, body: () => void): void {
  spawn(body, { name: `philosopher ${seat}` });
}

/** While any one philosopher eats, the neighbour on either side gets hungry. */
export function neighbours(Table: TableClass, seats: number): void {
  const first = choose(seats);
  const second = (first + (choose(2) === 0 ? 1 : seats - 1)) % seats;
  const dine = lay(Table, seats);
  seated(first, () =>
    dine(first, () => {
      seated(second, () => dine(second));
      pause();
    }),
  );
}

/** While any one philosopher eats, another who is no neighbour has a whole meal. */
export function apart(Table: TableClass, sizes: number[]): void {
  const seats = sizes[choose(sizes.length)];
  const first = choose(seats);
  const second = (first + 2 + choose(seats - 3)) % seats;
  const dine = lay(Table, seats);
  let fed = false;
  const linger = (): void => {
    seated(second, () => dine(second, () => (fed = true)));
    settle();
    if (!fed)
      fail(
        "wrong-result",
        `Seat ${second} cannot eat while seat ${first} does, though they share no fork.`,
      );
  };
  seated(first, () => dine(first, linger));
}

/** Each case is a table, with the number of meals for each seat. */
export function dinner(Table: TableClass, cases: number[][]): void {
  const meals = cases[choose(cases.length)];
  const dine = lay(Table, meals.length);
  meals.forEach((count, seat) => {
    if (count === 0) return;
    seated(seat, () => {
      for (let meal = 0; meal < count; meal++) dine(seat);
    });
  });
}

/** One of the `victims` is hungry, while its two neighbours see to it that one is always eating, or asking to. */
export function squeezed(Table: TableClass, seats: number, victims: number[], laps: number): void {
  const victim = victims[choose(victims.length)];
  const dine = lay(Table, seats);
  const [left, middle, right] = [seats - 1, 0, 1].map((offset): User => {
    const seat = (victim + offset) % seats;
    return { name: `philosopher ${seat}`, use: (eat) => dine(seat, eat) };
  });
  if (!servedDuringRelay([left, right], [middle], laps))
    fail(
      "starvation",
      `Seat ${victim} is still hungry after its neighbours have had ${laps} more meals.`,
    );
}
