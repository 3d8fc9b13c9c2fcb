import type { ThreadModel } from "../../kernel/thread";
import type { Site } from "../compile/code";
import type { TraceStep } from "../trace";
import type { Location } from "./names";
import type { Standing } from "./standing";
import type { Task } from "./tasks";

/** One thing that happened, before the trace picks what to show and names it. */
export interface Entry extends Omit<
  TraceStep,
  "thread" | "text" | "location" | "wakes" | "states" | "switchReason" | "task"
> {
  thread: ThreadModel;
  site?: Site;
  location?: Location;
  /** Is handed the location's name, and a way to name threads. */
  text(location: string, nameOf: (thread: ThreadModel) => string): string;
  wakes?: ThreadModel[];
  /** It only fetches a function or an object on the way to something else. */
  incidental?: boolean;
  /** What it fetches is a function or a kernel object. */
  plumbing?: boolean;
  task?: Task;
  standings: Map<ThreadModel, Standing>;
}

export type Draft = Omit<Entry, "thread" | "standings">;
