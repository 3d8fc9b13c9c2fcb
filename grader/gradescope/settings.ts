// What `racelab gradescope` tells the autograder: the whole assignment, with its checks.
import type { Assignment } from "../assignment";

export const SETTINGS_FILE = "autograder.json";
export const VISIBILITIES = ["after_published", "after_due_date", "visible", "hidden"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export interface Settings {
  assignment: Assignment;
  /** When Gradescope shows a student the held-back checks. */
  heldBackVisibility: Visibility;
  /** Gradescope's time-out for the assignment. */
  minutes: number;
}

/** Written questions are left out, as Gradescope has its own rubrics, and so are local paths. */
export function formatSettings({ assignment, ...rest }: Settings): string {
  const { title, due, timeZone, late, heldBack, extensions } = assignment;
  const exercises = assignment.exercises.map((exercise) => ({ ...exercise, folder: undefined }));
  const kept = { title, due, timeZone, late, heldBack, exercises, extensions: [...extensions] };
  return JSON.stringify({ formatVersion: 1, ...rest, assignment: kept });
}

/** The zip holds the racelab that wrote the file, so no other version ever reads it. */
export function parseSettings(text: string): Settings {
  const { assignment, ...rest } = JSON.parse(text) as Settings;
  const extensions = new Map(assignment.extensions);
  return { ...rest, assignment: { ...assignment, extensions, exerciseFolders: [], questions: [] } };
}
