import { choose, Semaphore, settle } from "racelab";
import { label } from "racelab/checks";
import { EventThread, Pool } from "../../common/executors";
import { type BoxClass, Screen } from "../screen";

/** Whenever all is quiet, either a key is pressed or one of the searches ends. */
export function anyOrder(Box: BoxClass, queries: string[]): void {
  const ui = new EventThread("ui");
  const searches: Semaphore[] = [];
  const screen = new Screen(Box, ui, new Pool(), (query) => {
    const reply = label(new Semaphore(0), `the reply for "${query}"`);
    searches.push(reply);
    reply.take();
  });
  while (searches.length + queries.length > 0) {
    const next = choose(searches.length + Math.min(queries.length, 1));
    if (next < searches.length) searches.splice(next, 1)[0].give();
    else screen.type(queries.shift() as string);
    settle();
  }
  screen.assertAnswered();
  ui.close();
}

export function twoBoxes(Box: BoxClass): void {
  const ui = new EventThread("ui");
  const pool = new Pool();
  const first = new Screen(Box, ui, pool);
  const second = new Screen(Box, ui, pool);
  first.type("cat");
  second.type("dog");
  settle();
  first.assertAnswered();
  second.assertAnswered();
  ui.close();
}
