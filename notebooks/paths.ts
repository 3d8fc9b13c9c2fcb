import path from "node:path";

/** The folder with racelab's package.json, in a checkout and in an installed package alike. */
export const packageRoot: string = path.dirname(require.resolve("racelab/package.json"));

export const outlinesFolder: string = path.join(packageRoot, "notebooks", "outlines");

/** The built notebooks, as students get them. */
export const courseFolder: string = path.join(packageRoot, "notebooks", "course");
