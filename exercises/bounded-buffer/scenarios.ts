import { choose, settle, spawn } from "racelab";
import { fail, label, note } from "racelab/checks";
import { type BufferClass, Ledger } from "./ledger";

interface Crowd {
  capacity: number;
  /** How many items are put in first. */
  stock?: number;
  /** How many calls each thread makes. With the stock, they leave from 0 to `capacity` items. */
  producers: number[];
  consumers: number[];
}

/** In one of the cases, producers and consumers make their calls, and what is left is taken out. */
export function crowd(Buffer: BufferClass, cases: Crowd[]): void {
  const { capacity, stock = 0, producers, consumers } = cases[choose(cases.length)];
  note(`the capacity is ${capacity}`);
  const ledger = new Ledger(Buffer, capacity);
  for (let item = 1; item <= stock; item++) ledger.put(item);
  const produce = (calls: number, first: number): void => {
    for (let i = 0; i < calls; i++) ledger.put(first + i);
  };
  const consume = (calls: number): void => {
    for (let i = 0; i < calls; i++) ledger.take();
  };
  const threads = [
    ...producers.map((calls, at) =>
      spawn(() => produce(calls, 10 * at + 11), { name: `producer ${at + 1}` }),
    ),
    ...consumers.map((calls, at) => spawn(() => consume(calls), { name: `consumer ${at + 1}` })),
  ];
  settle();
  for (const thread of threads) thread.join();
  consume(stock + sum(producers) - sum(consumers));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** One producer and one consumer. */
export function stream(Buffer: BufferClass, capacities: number[], items: number): void {
  crowd(
    Buffer,
    capacities.map((capacity) => ({ capacity, producers: [items], consumers: [items] })),
  );
}

/** A producer puts one item too many, and then a consumer takes one too many. */
export function fillAndDrain(Buffer: BufferClass, capacities: number[]): void {
  const capacity = capacities[choose(capacities.length)];
  note(`the capacity is ${capacity}`);
  const ledger = new Ledger(Buffer, capacity);
  const produce = (): void => {
    for (let item = 1; item <= capacity + 1; item++) ledger.put(item);
  };
  const consume = (): void => {
    for (let i = 0; i <= capacity; i++) ledger.take();
  };
  spawn(produce, { name: "producer" });
  settle();
  ledger.expectFull();
  ledger.take();
  settle();
  ledger.expectFull();
  spawn(consume, { name: "consumer" });
  settle();
  ledger.put(capacity + 2);
}

/** One of the values that code tends to mistake for "nothing" goes through three times. */
export function oddValues(Buffer: BufferClass): void {
  const values: [string, unknown][] = [
    ["0", 0],
    ["undefined", undefined],
    ["null", null],
    ["false", false],
    ['""', ""],
    ["-1", -1],
    ["NaN", NaN],
    ["[1, 2]", [1, 2]],
  ];
  const [text, value] = values[choose(values.length)];
  note(`every item is ${text}`);
  const buffer = label(new Buffer(2), "buffer");
  const consume = (): void => {
    for (let i = 0; i < 3; i++) {
      if (!Object.is(buffer.take(), value))
        fail("assertion", `${text} went in, but take() returns something else.`);
    }
  };
  spawn(consume, { name: "consumer" });
  settle();
  for (let i = 0; i < 3; i++) buffer.put(value);
}
