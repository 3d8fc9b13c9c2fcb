// `npm run notebooks`: brings notebooks/course up to date with the outlines and the exercises.
import fs from "node:fs";
import path from "node:path";
import { loadExercises } from "../../exercises/load";
import { courseFolder, outlinesFolder } from "../paths";
import { buildCourse, staleNotebooks } from "./course";

try {
  const notebooks = buildCourse(outlinesFolder, loadExercises());
  fs.mkdirSync(courseFolder, { recursive: true });
  for (const name of staleNotebooks(notebooks, courseFolder)) {
    const file = path.join(courseFolder, name);
    const text = notebooks.get(name);
    if (text === undefined) {
      console.error(`${file} has no outline. Move it elsewhere, or delete it.`);
      process.exitCode = 1;
    } else {
      fs.writeFileSync(file, text);
      console.log(`Wrote ${file}`);
    }
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
