// The package's whole public API. Whatever is here must keep working in every later release.
export { externally } from "./checker/externally";
export { parseDimacs, readDimacs } from "./exercises/dimacs";
export type { Account, Group, Search } from "./exercises/given-types";
export * from "./kernel/api";
export { check, explore, play, replay } from "./notebooks/api";
