import { Semaphore, settle } from "racelab";
import { label } from "racelab/checks";
import { EventThread, Pool } from "../common/executors";
import { type BoxClass, Screen } from "./screen";

/** The user waits for each result before typing on. */
export function patient(Box: BoxClass, queries: string[]): void {
  const ui = new EventThread("ui");
  const screen = new Screen(Box, ui, new Pool());
  for (const query of queries) {
    screen.type(query);
    settle();
    screen.assertAnswered();
  }
  ui.close();
}

/** Keystrokes come at any moment. */
export function typing(Box: BoxClass, queries: string[]): void {
  const ui = new EventThread("ui");
  const screen = new Screen(Box, ui, new Pool());
  for (const query of queries) screen.type(query);
  settle();
  screen.assertAnswered();
  ui.close();
}

/** The first search ends only when all else is done. */
export function slowSearch(Box: BoxClass): void {
  const ui = new EventThread("ui");
  const server = label(new Semaphore(0), "the slow server");
  const screen = new Screen(Box, ui, new Pool(), (query) => query === "slow" && server.take());
  screen.type("slow");
  settle();
  screen.type("quick");
  settle();
  screen.assertAnswered("while an earlier search is running");
  server.give();
  settle();
  ui.close();
}
