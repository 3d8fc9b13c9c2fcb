import { Option } from "commander";
import type { Exercise } from "../exercises/exercise";
import { collect } from "./output";

export interface ExercisesOption {
  exercises?: string[];
}

/** `--exercises DIR`, for every command that loads exercises: `.addOption(exercisesOption())`. */
export function exercisesOption(): Option {
  const help = "a folder with your own exercise or exercises; may be repeated";
  return new Option("--exercises <dir>", help).argParser(collect);
}

/** The built-in exercises, and those that the option names. */
export async function knownExercises({ exercises }: ExercisesOption): Promise<Exercise[]> {
  // A bundle's exercises lack their held-back checks, so they only serve where there are no others.
  const { exercisesIn, hasBuiltInCourse } = await import("../notebooks/bundle.js");
  if (!hasBuiltInCourse()) return exercisesIn(process.cwd());
  return (await import("../exercises/load.js")).loadExercises(exercises);
}
