import path from "node:path";

/** The folder that holds racelab's package.json, whether this runs from source or from dist/. */
export const packageRoot: string = path.resolve(
  __dirname,
  __filename.endsWith(".ts") ? ".." : "../..",
);
