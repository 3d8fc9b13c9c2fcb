import type { Given, Rules } from "racelab/checks";
import { Board, type StartDrivers } from "./board";
import {
  crowdedTables,
  everyTable,
  fallingTables,
  FAR_PRIORITIES,
  isLegal,
  type Plan,
  randomTable,
  simplerTables,
  withWaits,
} from "./tables";

interface World {
  board: Board;
  startDrivers: StartDrivers;
}

function tableCode(name: string, table: Plan[], sameName: boolean): string {
  const entries = table.map(({ name: driver, priority, irq, fails, waitsFor }) => {
    const line = table.find((other) => other.name === waitsFor)?.irq;
    const waits = waitsFor ? `served.reset(); interrupt(${line}); served.take(); ` : "";
    const init = `${waits}${irq === null ? "" : `interrupt(${irq}); `}return ${!fails};`;
    const gives = table.some((other) => other.waitsFor === driver) ? " served.give();" : "";
    return `${name}.define("${driver}", { name: "${sameName ? "device" : driver}", priority: ${priority}, irq: ${irq}, init() { console.log("init", this.name); ${init} }, isr() { console.log("isr", this.name);${gives} } });`;
  });
  const semaphore = table.some(({ waitsFor }) => waitsFor)
    ? ["const served = new Semaphore(0);"]
    : [];
  return [`const ${name} = new Section<Driver>();`, ...semaphore, ...entries].join("\n");
}

function bootCode(name: string, table: Plan[]): string {
  const used = [...new Set(table.flatMap(({ irq }) => irq ?? []))].join(", ");
  if (!used) return `startDrivers(${name})`;
  return `startDrivers(${name});\nfor (const line of [${used}, ${used}]) { settle(); interrupt(line); }`;
}

/** The one call is the boot, so all that varies is the table. */
function booting(
  tables: () => Plan[][],
  awkward?: (given: Given) => Plan[][],
): Rules<World, unknown> {
  return {
    name: "drivers",
    setup: {
      table: {
        plain: tables,
        awkward,
        // One draw in six is a crowded table, which has too many schedules to search.
        random: (random, { numbers }) =>
          crowdedTables(numbers)[Math.floor(24 * random())] ?? randomTable(random, numbers),
        simpler: simplerTables,
      },
      needThis: { plain: [false] },
      sameName: { plain: [false] },
    },
    legal: ({ table }) => isLegal(table),
    link: ({ table, needThis, sameName }) => new Board(table, needThis, sameName),
    linkCode: (name, { table, sameName }) => tableCode(name, table, sameName),
    make: (startDrivers, _setup, _name, board) => ({ board, startDrivers }),
    code: () => "",
    roles: { thread: { runsAs: "main" } },
    operations: {
      start: {
        run: ({ board, startDrivers }) => board.boot(startDrivers),
        code: (name, { table }) => bootCode(name, table),
      },
    },
  };
}

const priorities = (...all: number[]): Partial<Plan>[] => all.map((priority) => ({ priority }));
const lines = (...all: (number | null)[]): Partial<Plan>[] => all.map((irq) => ({ irq }));
const mayFail = (kinds: Partial<Plan>[]): Partial<Plan>[] =>
  kinds.flatMap((kind) => [kind, { ...kind, fails: true }]);

function allDiffer(field: "priority" | "irq"): (table: Plan[]) => boolean {
  return (table) => {
    const values = table.flatMap((plan) => plan[field] ?? []);
    return new Set(values).size === values.length;
  };
}

export const order = booting(() =>
  everyTable(3, priorities(1, 2, 3)).filter(allDiffer("priority")),
);

export const ties = booting(() => [
  ...everyTable(0, []),
  ...everyTable(3, priorities(9, 10)),
  ...everyTable(2, priorities(0, -1)),
  ...everyTable(6, priorities(5)),
]);

export const ownLines = booting(() => everyTable(2, lines(null, 1, 4)).filter(allDiffer("irq")));

export const waits = booting(() => everyTable(2, lines(2, 3, null)).flatMap(withWaits));

export const failures = booting(() =>
  everyTable(2, mayFail(lines(null, 0, 4))).filter(allDiffer("irq")),
);

export const shared = booting(() => [...everyTable(2, lines(5, 0)), ...everyTable(3, lines(5))]);

export const sharedFailures = booting(() => [
  ...everyTable(3, mayFail(lines(7, 8))).filter(([first]) => first.irq === 7),
  ...everyTable(4, mayFail(lines(0))),
]);

export const wholeBoard = booting(
  () => [
    ...everyTable(3, lines(0, 32, null)),
    ...everyTable(2, priorities(0, ...FAR_PRIORITIES)),
    ...everyTable(3, mayFail(lines(0, 1))).flatMap(withWaits),
    ...everyTable(4, lines(0, 9))
      .filter(([first]) => first.irq === 0)
      .flatMap(withWaits),
  ],
  ({ numbers }) => fallingTables(numbers),
);
