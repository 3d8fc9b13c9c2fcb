import type { Search } from "racelab";

function solveCdcl(
  formula: { variables: number; clauses: number[][] },
  search: Search,
): number[] | null {
  // Propagate. At a conflict, learn a clause and jump back. Otherwise ask search.decide().
  return null;
}
