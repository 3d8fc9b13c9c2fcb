import { Semaphore, settle, spawn } from "racelab";
import { fail, label } from "racelab/checks";
import { sleeperOnEach } from "../../common/threads/sleepers";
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
  sleeperOnEach(tables, ({ size, last, dine, end }) => ({
    name: `seat ${last} (${size})`,
    sleep: () => dine(last),
    wake: () => end.give(),
  }));
}
