import { Semaphore, settle, spawn } from "racelab";
import { fail, label } from "racelab/checks";
import { lay, type TableClass } from "../scenarios";

/** At each of two tables, seat 0 eats and the last seat waits. The second table finishes first. */
export function twoTables(Table: TableClass): void {
  const tables = Object.entries({ big: 3, small: 2 }).map(([size, seats]) => ({
    size,
    last: seats - 1,
    dine: lay(Table, seats, `${size} table`),
    end: label(new Semaphore(0), `the end of the ${size} table's meal`),
  }));
  for (const { size, dine, end } of tables) {
    let eating = false;
    const eat = (): void => {
      eating = true;
      end.take();
    };
    spawn(() => dine(0, eat), { name: `seat 0 (${size})` });
    settle();
    if (!eating)
      fail("wrong-result", `Seat 0 cannot eat, though it is alone at the ${size} table.`);
  }
  const waits = tables.map(({ size, last, dine, end }) => {
    const neighbour = spawn(() => dine(last), { name: `seat ${last} (${size})` });
    settle();
    return { end, neighbour };
  });
  for (const { end, neighbour } of waits.reverse()) {
    end.give();
    neighbour.join();
  }
}
